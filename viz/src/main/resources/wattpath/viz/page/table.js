/**
 * @template R
 * @typedef {object} Column
 * @property {string} name
 * @property {(row: R) => string | number | null} value
 * @property {(value: number) => string} [format] given for columns of numbers
 */

/** More rows than this would only slow the page down; sorting brings any row into view. */
const MAX_ROWS = 1000;

const collator = new Intl.Collator("en", { numeric: true });

/**
 * Adds a table that sorts by the column clicked, and returns the function that fills it.
 * @template R
 * @param {Sel} parent
 * @param {Column<R>[]} columns
 * @param {Column<R>} sortBy
 * @param {(row: R | null) => void} [hover]
 */
export function addTable(parent, columns, sortBy, hover) {
  const table = parent.append("div").attr("class", "scroll").append("table");
  const note = parent.append("p").attr("class", "muted");
  const heads = table.append("thead").append("tr").selectAll("th").data(columns).join("th");
  const body = table.append("tbody").on("pointerleave", () => hover?.(null));
  let descending = Boolean(sortBy.format);
  /** @type {R[]} */
  let shown = [];

  /** @param {R[]} rows */
  const fill = (rows) => {
    shown = rows;
    const { value, format } = sortBy;
    /** @type {(a: R, b: R) => number} */
    const compare = format
      ? (a, b) => Number(value(a) ?? -Infinity) - Number(value(b) ?? -Infinity)
      : (a, b) => collator.compare(String(value(a)), String(value(b)));
    const order = descending ? "descending" : "ascending";
    heads.attr("aria-sort", (column) => (column === sortBy ? order : null));
    body
      .selectAll("tr")
      .data([...rows].sort((a, b) => (descending ? -1 : 1) * compare(a, b)).slice(0, MAX_ROWS))
      .join("tr")
      .on("pointerenter", (_, row) => hover?.(row))
      .selectAll("td")
      .data((row) => columns.map((column) => ({ ...column, cell: column.value(row) })))
      .join("td")
      .classed("number", (column) => Boolean(column.format))
      .text(({ cell, format }) => (typeof cell === "number" && format ? format(cell) : cell));
    note.text(rows.length > MAX_ROWS ? `The first ${MAX_ROWS} of ${rows.length} rows.` : "");
  };

  heads
    .classed("number", (column) => Boolean(column.format))
    .append("button")
    .attr("class", "sort")
    .text((column) => column.name)
    .on("click", (_, column) => {
      descending = column === sortBy ? !descending : Boolean(column.format);
      sortBy = column;
      fill(shown);
    });
  return fill;
}
