/**
 * An answer that is a list of names.
 * @param {unknown} value
 * @returns {string[]}
 */
export function picked(value) {
  return Array.isArray(value) ? value : [];
}

/**
 * The answer with one name put in or taken out, in the order of `all`.
 * @param {unknown} value
 * @param {string} name
 * @param {string[]} all
 */
export function toggled(value, name, all) {
  return all.filter((one) => picked(value).includes(one) !== (one === name));
}
