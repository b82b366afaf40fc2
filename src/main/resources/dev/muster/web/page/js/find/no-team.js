/** @import {Person, Reason, Server, TeamRequest, TeamResult} from "../common/types.js" */
import { withPlainDays } from "../common/days.js";
import { button, el } from "../common/dom.js";
import { openSeats } from "../common/open-seats.js";
import { ALL_OPTIONS } from "../common/options.js";
import { roleName, rolesOf, seatCount, seats } from "../common/roles.js";
import { current, open, requestOf } from "../common/state.js";
import { capitalised, list, nameIn } from "../common/words.js";
import { watchButton } from "./watching.js";

/** @type {Record<string, string>} */
const TITLES = {
  NOT_ENOUGH_PEOPLE: "Too few people fit these seats",
  NOT_CONNECTED: "These people have no ties to each other",
  OVER_LIMITS: "No team fits these limits",
  NOT_FOUND: "No team was found",
};

/**
 * Why there is no full team, which seats stay open, and what would help.
 *
 * @type {(network: string, server: Server, result: TeamResult, known: Map<string, Person>) => HTMLElement}
 */
export function noTeam(network, server, { reason, partialTeam, openSeats: unfilled }, known) {
  const request = requestOf(current());
  const roles = rolesOf(request);
  /** @param {string} person */
  const nameFor = (person) => nameIn(known, person);
  const title = partialTeam?.size
    ? `${partialTeam.size} of ${seatCount(roles)} seats can be filled`
    : (TITLES[reason?.code ?? ""] ?? "No team");
  const actions = el(
    "div",
    "row",
    !server.readOnly && watchButton(network, "Watch until there is a team"),
    reason && remedyButton(reason, request, nameFor),
  );
  const why = reason?.message ?? "";
  // The open seats say the same as the reason, unless its cause is a pin or a name that nobody has.
  const saysMore = unfilled.length === 0 || !!request.include || why.includes("Nobody has ");
  return el(
    "section",
    "panel stack summary",
    el("div", "row spread", el("h2", {}, title), actions),
    saysMore && el("p", "why", withPlainDays(why)),
    unfilled.length > 0 && openSeats(unfilled, roles.map(roleName), nameFor),
  );
}

/** @type {(reason: Reason, request: TeamRequest, nameFor: (person: string) => string) => HTMLElement | null} */
function remedyButton(reason, request, nameFor) {
  if (!reason.remedy) {
    return null;
  }
  /** @type {Partial<TeamRequest>} */
  const change = JSON.parse(reason.remedy);
  const roles = rolesOf(change);
  const steps = [
    roles.length > 0 ? `ask for ${list(roles.map(seats))}` : "",
    ...ALL_OPTIONS.filter(({ name }) => name in change).map(
      ({ name, fallback, remedy }) =>
        remedy?.(change[name], request[name] ?? fallback, nameFor) ?? "",
    ),
  ];
  const label = capitalised(list(steps.filter(Boolean)) || "try the suggested change");
  return button({ class: "primary", id: "remedy" }, () => open({ ...request, ...change }), label);
}
