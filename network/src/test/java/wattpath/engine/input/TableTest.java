package wattpath.engine.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static final Column NAME = Column.required("name", "label");
  private static final Column SIZE = Column.required("size", "bw");
  private static final Column TIME = Column.required("time");

  private static List<String> read(String text) {
    List<String> rows = new ArrayList<>();
    try (Table table = Table.open(Source.of("t.csv", text), List.of(NAME, SIZE))) {
      while (table.next()) {
        rows.add(table.text(NAME) + "=" + table.number(SIZE));
      }
    }
    return rows;
  }

  private static List<String> times(String text) {
    List<String> rows = new ArrayList<>();
    try (Table table = Table.open(Source.of("t.csv", text), List.of(TIME, SIZE))) {
      while (table.next()) {
        rows.add(table.time(TIME).toString());
      }
    }
    return rows;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,size\na,1234.5\nb,5\n",
        "name,size\r\na,1234.5\r\nb,5.0",
        "name,size\ra,1234.5\rb,5e0\r",
        "name;size\na;1234,5\nb;5\n",
        "name;size\na;1.234,5\nb;5,0\n",
        "name;size\na;1\u00a0234,5\nb;5\n",
        "name;size\na;1234.5\nb;5\n",
        "name,size\na,\"1,234.5\"\nb,5\n",
        "name\tsize\na\t1234.5\nb\t5\n",
        "name|size\na|1234.5\nb|5\n",
        "sep=;\nname;size\na;1234,5\nb;5\n",
        "BW (Mbit/s) , Label\n 1234.5 , a\n5,\u00a0b\n",
        "Sizes, as of March\n\nExported:,today\nname,size\n\na,1234.5\n , \nb,5\n,\n,\n",
        "\"name\", \"size\"\n\"a\", \"1234.5\"\n\"b\", \"5\"\n",
        "name,size,note,\na,1234.5,\"two\nlines\",\nb,5\n",
        "# name,size\na,1234.5\n# c,7\n#gone\nb,5\n",
        "name,size\na,1234.5\nname,size\nb,5\n",
        "```csv\nname,size\na,1234.5\nb,5\n```\n"
      })
  void readsATableHoweverItWasSaved(String text) {
    assertThat(read(text)).containsExactly("a=1234.5", "b=5.0");
  }

  @Test
  void takesARowNamedTotalAsDataUnlessItIsTheSum() {
    assertThat(read("name,size\na,1\nb,2\nTotal,4")).endsWith("Total=4.0");
    assertThat(read("name,size\na,1\nb,2\nTotal,3\nc,1")).hasSize(4);
  }

  @Test
  void letsTheRestOfTheFileSettleAnAmbiguousNumber() {
    assertThat(read("name;size\na;1.234\nb;0,5")).containsExactly("a=1234.0", "b=0.5");
    assertThat(read("name;size\na;1.234\nb;0.5")).containsExactly("a=1.234", "b=0.5");
    assertThat(read("name\tsize\n10.100.100.100\t1.234\nb\t0.5"))
        .startsWith("10.100.100.100=1.234");
    assertThatThrownBy(() -> read("name;size\n1.1;1,234")).hasMessageContaining("may mean");
    assertThat(read("name;size\na;1,234")).containsExactly("a=1.234");
    assertThat(read("name,size\na,1.234")).containsExactly("a=1.234");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "name;size/a;1.234       | t.csv:2: size \"1.234\" may mean 1.234 or 1234",
        "name,size/a,\"1,234\"   | t.csv:2: size \"1,234\" may mean 1234 or 1.234",
        "name,size/a,1/b,1,5     | t.csv:3: this row has 3 cells and the header has 2",
        "name,size/a,1/b         | t.csv:3: this row has 1 cell",
        "name,size/a,            | t.csv:2: size is missing",
        "name,size/a,1/b,2/Total,3 | t.csv:4: this row adds up the others",
        "name,size/,1            | t.csv:2: name is missing",
        "name,size/a,NaN         | t.csv:2: size \"NaN\" is not a finite number",
        "name,size/a,1e999       | t.csv:2: size \"1e999\" is not a finite number",
        "name,size/a,5d          | t.csv:2: size \"5d\" is not a finite number",
        "name,size/a,1 2         | t.csv:2: size \"1 2\" is not a finite number",
        "name,size,x/a,1,\"/b,2, | t.csv:2: a quote is never closed",
        "Title/name,amount/a,1   | t.csv:2: no column is named size",
        "name,size,Size/a,1,2    | t.csv:1: two columns give size",
        "//                      | t.csv:1: the file is empty"
      })
  void namesTheLineAndTheCause(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"name,size_gbps,colour\na,1,red", "name,size,colour\n,[gbps],-\na,1,red"})
  void tellsUnitsAndIgnoredHeadings(String text) {
    Source source = Source.of("t.csv", text);
    try (Table table = Table.open(source, List.of(NAME, SIZE))) {
      assertThat(table.unit(SIZE)).isEqualTo("gbps");
      assertThat(table.ignoredHeadings()).containsExactly("colour");
      assertThat(table.next()).isTrue();
      assertThat(table.text(NAME)).isEqualTo("a");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,size\n02/03/2024 12:00,1\n13/03/2024,1",
        "time,size\n3/2/2024 12:00 PM,1\n3/13/2024,1",
        "time;size\n45353,5;1\n45364;1",
        "time,size\n1709380800,1\n1710288000,1"
      })
  void letsTheRestOfTheColumnSettleAnAmbiguousTime(String text) {
    assertThat(times(text)).containsExactly("2024-03-02T12:00:00Z", "2024-03-13T00:00:00Z");
  }

  @Test
  void refusesTimesThatNothingSettles() {
    assertThatThrownBy(() -> times("time,size\n01/02/2024,1\n01/03/2024,1"))
        .hasMessageContaining("t.csv:2: time \"01/02/2024\" may have its day or its month first");
    assertThatThrownBy(() -> times("time,size\n45353,1\n45354,1"))
        .hasMessageContaining("may be seconds or a spreadsheet's day number");
    assertThat(times("time (s),size\n45353,1")).containsExactly("1970-01-01T12:35:53Z");
    assertThat(times("time (h),size\n1.5,1")).containsExactly("1970-01-01T01:30:00Z");
  }
}
