import { useState } from "preact/hooks";
import { html } from "../shared/html.js";
import { Dialog } from "../shared/ui/dialog.js";
import { Figure } from "../shared/ui/figure.js";
import { Icon } from "../shared/ui/icon.js";
import { t } from "./strings.js";

/** @param {{svg?: string}} props */
export function ZoomableFigure({ svg }) {
  const [zoomed, setZoomed] = useState(false);
  if (!svg) return null;
  return html`<div class="plate">
    <${Figure} svg=${svg} />
    <button type="button" class="zoom" aria-label=${t("enlarge")} onClick=${() => setZoomed(true)}><${Icon} name="expand" /></button>
    ${
      zoomed &&
      html`<${Dialog} wide title=${t("figure")} onClose=${() => setZoomed(false)}>
      <div class="zoomed" tabindex="0"><${Figure} svg=${svg} /></div>
    <//>`
    }
  </div>`;
}
