import { html } from "../html.js";
import { prefer, preferences } from "../preferences.js";
import { t } from "../strings.js";
import { Icon } from "./icon.js";

/** The buttons for language and theme. */
export function Switches() {
  const { lang, theme } = preferences.state;
  const other = lang === "en" ? "zh" : "en";
  const dark = theme === "dark";
  const themeLabel = t(dark ? "lightTheme" : "darkTheme");
  return html`<span class="switches">
    <button type="button" class="tool" lang=${other} aria-label=${t("switchLanguage")} onClick=${() => prefer("lang", other)}>${t("otherLanguage")}</button>
    <button type="button" class="tool" aria-label=${themeLabel} title=${themeLabel} onClick=${() => prefer("theme", dark ? "light" : "dark")}>
      <${Icon} name=${dark ? "sun" : "moon"} />
    </button>
  </span>`;
}
