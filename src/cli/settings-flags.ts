import { InputError } from "../engine/input-error";
import { CONFIDENCE, COUNT } from "../formats/values/rules";
import { chosenConventions } from "../session/conventions";
import type { AccountClass, Settings } from "../session/settings";
import type { Flag, Invocation } from "./command";

/** For every command that works out an IRS margin. */
export const MARGIN_FLAGS: Readonly<Record<string, Flag>> = {
  revalue: {
    choices: ["worst", "all", "none"],
    help: {
      en: "Revalue the worst scenarios (the circular's way), all of them, or none.",
      es: "Revalúa los peores escenarios (como la circular), todos o ninguno.",
    },
  },
  circular: {
    choices: ["2023", "2018"],
    help: {
      en: "The circular whose position size adjustment applies; 2023 by default.",
      es: "La circular cuyo ajuste por tamaño de la posición se aplica; por defecto, 2023.",
    },
  },
  "hvar-confidence": {
    value: "FRACTION",
    help: {
      en: "In place of the HVaR confidence level in CMARGINPARAMETERS.",
      es: "Sustituye al nivel de confianza del HVaR de CMARGINPARAMETERS.",
    },
  },
  "es-confidence": {
    value: "FRACTION",
    help: {
      en: "In place of the ES confidence level in CMARGINPARAMETERS.",
      es: "Sustituye al nivel de confianza del ES de CMARGINPARAMETERS.",
    },
  },
  "hvar-rank": {
    value: "N",
    help: {
      en: "HVaR is the Nth worst loss, whatever the confidence level.",
      es: "El HVaR es la N-ésima peor pérdida, sea cual sea el nivel de confianza.",
    },
  },
  "es-count": {
    value: "N",
    help: {
      en: "ES is the mean of the N worst losses, whatever the confidence level.",
      es: "El ES es la media de las N peores pérdidas, sea cual sea el nivel de confianza.",
    },
  },
  interpolation: {
    choices: ["linear-zero", "log-linear-discount"],
    help: {
      en: "Between curve knots; by default, whichever gives BME's discount factors.",
      es: "Entre los nodos de la curva; por defecto, la que reproduce los factores de descuento de BME.",
    },
  },
  convention: {
    value: "NAME=VALUE",
    repeats: true,
    help: {
      en: "Set one of BME's conventions, or accept a proposed one.",
      es: "Fija una de las convenciones de BME, o acepta una propuesta.",
    },
  },
  house: {
    value: "ACCOUNT",
    repeats: true,
    help: {
      en: "Treat this margin account as a house account.",
      es: "Trata esta cuenta de garantías como cuenta propia.",
    },
  },
  client: {
    value: "ACCOUNT",
    repeats: true,
    help: {
      en: "Treat this margin account as a client account.",
      es: "Trata esta cuenta de garantías como cuenta de cliente.",
    },
  },
};

function accountClasses(invocation: Invocation): Record<string, AccountClass> {
  const both = invocation.texts("house").find((account) => invocation.texts("client").includes(account));
  if (both !== undefined)
    throw new InputError({
      en: `${both} is given as both --house and --client`,
      es: `${both} figura a la vez en --house y en --client`,
    });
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
