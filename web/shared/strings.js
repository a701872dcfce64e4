import { translator } from "./words.js";

const en = {
  otherLanguage: "中文",
  switchLanguage: "切换到中文",
  lightTheme: "Switch to the light theme",
  darkTheme: "Switch to the dark theme",
  close: "Close",
  timeLeft: "Time left",
  changeSign: "Change the sign",
  unknownKind: "This page cannot show this part. Reload it to get the newest version.",
  crashed: "This page ran into a problem. Nothing that was saved is lost.",
  reload: "Reload",
  diagrams: "Diagrams",
  structure: "Structure",
  deflection: "Deflection",
  diagramN: "Axial force diagram",
  diagramV: "Shear force diagram",
  diagramM: "Bending moment diagram",
  percentRight: "{percent}% right",
  partCounts: "{right} right, {wrong} wrong, {blank} blank",
  allRight: "All right",
  partlyRight: "Partly right",
  noneRight: "Wrong",
  rightChoice: "Right answer",
  movedUp: "Up {places}",
  movedDown: "Down {places}",
};

/** @type {typeof en} */
const zh = {
  otherLanguage: "EN",
  switchLanguage: "Switch to English",
  lightTheme: "切换到浅色主题",
  darkTheme: "切换到深色主题",
  close: "关闭",
  timeLeft: "剩余时间",
  changeSign: "改变正负号",
  unknownKind: "本页面无法显示这一小题，请刷新以获取最新版本。",
  crashed: "页面出了问题。已保存的内容不会丢失。",
  reload: "刷新",
  diagrams: "内力图与变形图",
  structure: "结构",
  deflection: "变形",
  diagramN: "轴力图",
  diagramV: "剪力图",
  diagramM: "弯矩图",
  percentRight: "正确率 {percent}%",
  partCounts: "{right} 人答对，{wrong} 人答错，{blank} 人未填",
  allRight: "全对",
  partlyRight: "部分正确",
  noneRight: "答错",
  rightChoice: "正确答案",
  movedUp: "上升 {places} 名",
  movedDown: "下降 {places} 名",
};

export const strings = { en, zh };
export const t = translator(strings);
