import { Input } from "./diagram/input.js";
import { Class, Review, Value } from "./diagram/views.js";

/** @type {import("./kinds.js").Kind} */
export const diagram = { Input, Value, Review, Class };
