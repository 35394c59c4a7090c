import { Gantt } from "./gantt.js";
import { main, startPage } from "./page.js";
import { addComparison, addProof } from "./quality.js";

startPage((/** @type {ScheduleScene} */ scene) => {
  new Gantt(main, scene);
  const row = main.append("div").attr("class", "row");
  addComparison(row, scene.quality, 44);
  addProof(row, scene.quality);
});
