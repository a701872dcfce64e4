import { useEffect, useState } from "preact/hooks";
import { jitter, Link } from "../../shared/link.js";

/** @import { Door } from "../../shared/people.js" */

const PIN_LENGTH = 6;
const TEAMS_REFRESH_MS = 4000;

/**
 * What the room with this PIN asks of a newcomer. The socket stays open only to follow a list of teams.
 * @param {string} pin
 */
export function useDoor(pin) {
  const [door, setDoor] = useState(/** @type {Door | undefined} */ (undefined));
  useEffect(() => {
    if (pin.length !== PIN_LENGTH) return undefined;
    let timer = 0;
    const knock = () => {
      clearTimeout(timer);
      link.send({ type: "knock", pin });
      timer = window.setTimeout(knock, jitter(TEAMS_REFRESH_MS));
    };
    const leave = () => {
      clearTimeout(timer);
      link.close();
    };
    /** @type {Link<Door | import("../../shared/protocol.js").Refusal>} */
    const link = new Link({
      opened: knock,
      dropped: () => clearTimeout(timer),
      received(message) {
        if (message.type === "door") setDoor(message);
        if (message.type === "door" ? !message.teams : message.code === "no-session") leave();
      },
    });
    return leave;
  }, [pin]);
  return door?.pin === pin ? door : undefined;
}
