import { html } from "../../shared/html.js";
import { topicName } from "../../shared/topics.js";
import { duration, percent } from "./model.js";
import { t } from "./strings.js";

/** @import { QuestionReport, Report } from "./model.js" */

const OUTCOMES = /** @type {const} */ (["right", "partly", "wrong"]);
const MISTAKES_SHOWN = 3;

/**
 * A row of three charts for each question. All the times share one scale.
 * @param {{report: Report}} props
 */
export function Questions({ report }) {
  const { questions, students, mode } = report;
  const longest = Math.max(1, ...questions.map(({ times }) => times?.upper ?? 0));
  return html`<section class="card report-card">
    <header>
      <h2>${t("questions")}</h2>
      <ul class="legend">${OUTCOMES.map((kind) => html`<li><i class="outcome-${kind}" />${t(kind)}</li>`)}</ul>
    </header>
    ${
      questions.length === 0
        ? html`<p class="muted">${t("noQuestions")}</p>`
        : html`<div class="report-scroll"><table class="by-question">
      <thead><tr>
        <th>${t("question")}</th><th>${t("success")}</th>
        <th>${t("time")}<small>${t("timeLegend")}</small></th><th>${t("mistakes")}</th>
      </tr></thead>
      <tbody>${questions.map(
        (question) => html`<tr key=${question.round} class=${question.voided ? "is-void" : ""}>
        <th scope="row">
          ${question.round}. ${question.title} ${question.voided && html`<span class="tag warn">${t("voided")}</span>`}
          <small>${topicName(question.topic)}</small>
        </th>
        ${
          question.times
            ? html`<td data-label=${t("success")}><${Success} question=${question} students=${students.length} /></td>
          <td data-label=${t("time")}><${Time} times=${question.times} allowed=${mode === "review" ? undefined : question.seconds} scale=${longest} /></td>
          <td data-label=${t("mistakes")}><${Mistakes} question=${question} /></td>`
            : html`<td colspan="3" class="muted">${t("nobodyAnswered")}</td>`
        }
      </tr>`,
      )}</tbody>
    </table></div>`
    }
  </section>`;
}

/** @param {{question: QuestionReport, students: number}} props */
function Success({ question, students }) {
  const { right, partly, wrong, answered, successRate = 0, firstVote } = question;
  return html`<div class="gauge">
      <b class="success-rate">${percent(successRate)}</b>
      <span class="gauge-track" aria-hidden="true">
        ${OUTCOMES.map((kind) => question[kind] > 0 && html`<i class="outcome-${kind}" style=${{ flex: question[kind] }} />`)}
      </span>
    </div>
    <small>${t("outcome", { right, partly, wrong })}${students > answered && ` · ${t("unanswered", { count: students - answered })}`}</small>
    ${firstVote && firstVote.answered > 0 && html`<small>${t("firstVote", { percent: percent(firstVote.right / firstVote.answered) })}</small>`}`;
}

/** @param {{times: NonNullable<QuestionReport["times"]>, allowed?: number, scale: number}} props */
function Time({ times: { lower, median, upper }, allowed, scale }) {
  const along = (/** @type {number} */ seconds) => `${(96 * seconds) / scale}%`;
  return html`<div class="gauge">
      <b>${duration(median)}</b>
      <span class="gauge-track time-track" aria-hidden="true">
        <i class="time-spread" style=${{ left: along(lower), width: along(upper - lower) }} />
        <i class="time-median" style=${{ left: along(median) }} />
      </span>
    </div>
    <small>${duration(lower)}–${duration(upper)}${allowed && ` · ${t("allowed", { time: duration(allowed) })}`}</small>`;
}

/** @param {{question: QuestionReport}} props */
function Mistakes({ question: { mistakes, answered } }) {
  if (mistakes.length === 0) return html`<small>${t("noMistakes")}</small>`;
  const list = (/** @type {QuestionReport["mistakes"]} */ some) =>
    html`<ul>${some.map(({ name, count }) => html`<li style=${{ "--share": percent(count / answered) }}><b>${count}</b>${name}</li>`)}</ul>`;
  const rest = mistakes.slice(MISTAKES_SHOWN);
  return html`<div class="mistakes">
    ${list(mistakes.slice(0, MISTAKES_SHOWN))}
    ${rest.length > 0 && html`<details><summary>${t("moreMistakes", { count: rest.length })}</summary>${list(rest)}</details>`}
  </div>`;
}
