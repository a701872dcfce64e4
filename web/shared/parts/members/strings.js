import { translator } from "../../words.js";

const en = {
  comma: ", ",
  found: "Found",
  mistaken: "Wrongly chosen",
  missed: "Missed",
  howMany: "Numbers: how many chose it",
  rightHere: "Right in this example",
};

/** @type {typeof en} */
const zh = {
  comma: "、",
  found: "选对",
  mistaken: "错选",
  missed: "漏选",
  howMany: "数字为选择人数",
  rightHere: "本例的正确答案",
};

export const t = translator({ en, zh });
