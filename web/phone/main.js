import { html } from "../shared/html.js";
import { start } from "../shared/start.js";
import { useStore } from "../shared/store.js";
import { Banner } from "../shared/ui/notice.js";
import { Entrance } from "./entrance.js";
import { Frame } from "./frame.js";
import { JoinForm } from "./join-form.js";
import { QuestionScreen } from "./question.js";
import { ResultScreen } from "./result.js";
import { t } from "./strings.js";
import { Ended, Joining, Lobby, Moved } from "./waiting.js";

const entrance = new Entrance(new URLSearchParams(location.search));
const leave = () => entrance.leave();

function Phone() {
  const { seat } = useStore(entrance);
  return seat
    ? html`<${Seated} seat=${seat} />`
    : html`<${Frame}><${JoinForm} entrance=${entrance} /><//>`;
}

/** @param {{seat: import("./seat.js").Seat}} props */
function Seated({ seat }) {
  const { me, offline, question, result, work, ending, moved } = useStore(seat);
  const banner = offline && html`<${Banner}>${t("offline")}<//>`;
  if (moved) return html`<${Frame}><${Moved} onLeave=${leave} /><//>`;
  if (!me) return html`<${Frame}><${Joining} offline=${offline} onLeave=${leave} /><//>`;
  if (ending) return html`<${Frame}><${Ended} ending=${ending} me=${me} onLeave=${leave} /><//>`;
  if (result) {
    return html`<${Frame} key="result ${result.round}" heading=${t("round", { round: result.round, rounds: me.rounds })} banner=${banner}>
      <${ResultScreen} result=${result} sent=${Boolean(work.id)} />
    <//>`;
  }
  if (question)
    return html`<${QuestionScreen} key=${question.round} seat=${seat} question=${question} rounds=${me.rounds} />`;
  return html`<${Frame} banner=${banner}><${Lobby} me=${me} onLeave=${leave} /><//>`;
}

start(Phone);
