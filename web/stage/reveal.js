import { html } from "../shared/html.js";
import { Markdown, Steps } from "../shared/text/markdown.js";
import { DiagramSwitch } from "../shared/ui/diagram-switch.js";
import { Figure } from "../shared/ui/figure.js";
import { PartTallies, Verdicts } from "../shared/ui/tally.js";
import { Fit } from "./fit.js";
import { t } from "./strings.js";

/** @import { Problem, Room, Solution, Tally } from "../shared/protocol.js" */

/** @param {{room: Room, problem: Problem, solution: Solution, tally?: Tally, remote: import("./remote.js").Remote}} props */
export function Reveal({ room, problem, solution, tally, remote }) {
  const { diagram } = remote.state;
  const drawn = diagram && solution.diagrams?.[diagram];
  return html`<div class="reveal ${solution.figure ? "" : "no-figure"}">
    ${
      solution.figure &&
      html`<div class="plate">
      <${Figure} svg=${drawn || solution.figure} />
      <${DiagramSwitch} diagrams=${solution.diagrams} shown=${drawn ? diagram : undefined} symbols=${room.symbols}
        onChange=${(/** @type {string | undefined} */ chosen) => remote.set({ diagram: chosen })} />
    </div>`
    }
    <${Fit} name="answers" largest=${solution.figure ? 0.95 : 1.2}>
      <${PartTallies} problem=${problem} solution=${solution} tally=${tally} />
      ${tally?.answered ? html`<${Verdicts} tally=${tally} />` : html`<p class="cue">${t("nobodyAnswered")}</p>`}
    <//>
    <${Fit} name="working">
      <h2 class="kicker">${t("workedExample")}</h2>
      <${Markdown} text=${solution.prompt} />
      <${Steps} steps=${solution.solution} />
    <//>
  </div>`;
}
