import { addDemandPicker } from "./demand-picker.js";
import { addLinkTable } from "./link-table.js";
import { FlowMap } from "./map.js";
import { addCard, addSwitch, main, startPage } from "./page.js";
import { addComparison, addProof } from "./quality.js";

startPage((/** @type {RoutingScene} */ scene) => {
  const { frames, mainFrame } = scene.map;
  const split = main.append("div").attr("class", "split");
  const { card, bar } = addCard(split);
  const stages = frames.map((frame) => frame.title);
  addSwitch(bar, stages, mainFrame, (stage) => {
    flowMap.show(frames[stage]);
    fillTable(frames[stage]);
  });
  const flowMap = new FlowMap(card, bar, scene.map);
  const side = split.append("div").attr("class", "side");
  addComparison(side, scene.quality, 24);
  addDemandPicker(side, scene, flowMap);
  addProof(main.append("div").attr("class", "row"), scene.quality);
  const fillTable = addLinkTable(flowMap);
  fillTable(frames[mainFrame]);
});
