import { preferences } from "./preferences.js";

/** The folders of the built-in bank, in English and in Chinese. */
const NAMES = new Map([
  ["arches", { en: "Arches", zh: "拱" }],
  ["beams", { en: "Beams", zh: "梁" }],
  ["composite", { en: "Composite structures", zh: "组合结构" }],
  ["displacement", { en: "Displacements", zh: "位移计算" }],
  ["dynamics", { en: "Dynamics", zh: "结构动力学" }],
  ["force-method", { en: "Force method", zh: "力法" }],
  ["frames", { en: "Frames", zh: "刚架" }],
  ["inclined-beams", { en: "Inclined beams", zh: "斜梁" }],
  ["influence", { en: "Influence lines", zh: "影响线" }],
  ["moment-distribution", { en: "Moment distribution", zh: "力矩分配法" }],
  ["slope-deflection", { en: "Slope-deflection", zh: "位移法" }],
  ["stability", { en: "Stability", zh: "几何组成分析" }],
  ["statics", { en: "Statics", zh: "静力学" }],
  ["trusses", { en: "Trusses", zh: "桁架" }],
]);

/**
 * A topic is a folder's name. Those of an instructor's own bank are shown as they are.
 * @param {string} topic
 */
export function topicName(topic) {
  return NAMES.get(topic)?.[preferences.state.lang] ?? topic;
}
