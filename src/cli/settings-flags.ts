import { InputError } from "../engine/input-error";
import { CONFIDENCE, COUNT } from "../formats/values/rules";
import { chosenConventions } from "../session/conventions";
import type { AccountClass, Settings } from "../session/settings";
import type { Flag, Invocation } from "./command";

/** For every command that works out an IRS margin. */
export const MARGIN_FLAGS: Readonly<Record<string, Flag>> = {
  revalue: {
    choices: ["worst", "all", "none"],
    help: "Revalue the worst scenarios (the circular's way), all of them, or none.",
  },
  circular: {
    choices: ["2023", "2018"],
    help: "The circular whose position size adjustment applies; 2023 by default.",
  },
  "hvar-confidence": { value: "FRACTION", help: "In place of the HVaR confidence level in CMARGINPARAMETERS." },
  "es-confidence": { value: "FRACTION", help: "In place of the ES confidence level in CMARGINPARAMETERS." },
  "hvar-rank": { value: "N", help: "HVaR is the Nth worst loss, whatever the confidence level." },
  "es-count": { value: "N", help: "ES is the mean of the N worst losses, whatever the confidence level." },
  interpolation: {
    choices: ["linear-zero", "log-linear-discount"],
    help: "Between curve knots; by default, whichever gives BME's discount factors.",
  },
  convention: {
    value: "NAME=VALUE",
    repeats: true,
    help: "Set one of BME's conventions, or accept a proposed one.",
  },
  house: { value: "ACCOUNT", repeats: true, help: "Treat this margin account as a house account." },
  client: { value: "ACCOUNT", repeats: true, help: "Treat this margin account as a client account." },
};

function accountClasses(invocation: Invocation): Record<string, AccountClass> {
  const both = invocation.texts("house").find((account) => invocation.texts("client").includes(account));
  if (both !== undefined) throw new InputError(`${both} is given as both --house and --client`);
  const classes: AccountClass[] = ["house", "client"];
  return Object.fromEntries(classes.flatMap((flag) => invocation.texts(flag).map((account) => [account, flag])));
}

export function marginSettings(invocation: Invocation): Settings {
  return {
    revalue: invocation.text("revalue") as Settings["revalue"],
    circular: invocation.text("circular") as Settings["circular"],
    hvarConfidence: invocation.number("hvar-confidence", CONFIDENCE),
    esConfidence: invocation.number("es-confidence", CONFIDENCE),
    hvarRank: invocation.number("hvar-rank", COUNT),
    esCount: invocation.number("es-count", COUNT),
    interpolation: invocation.text("interpolation") as Settings["interpolation"],
    accountClasses: accountClasses(invocation),
    conventions: chosenConventions(
      invocation.texts("convention").map((choice) => [...choice.split(/=(.*)/), ""]),
      { argument: "--convention" },
    ),
  };
}
