import { readDay } from "../../src/library";
import { expectedResults } from "../support/expected";
import { fullPackPath } from "../support/full-pack";
import { describePack } from "../support/pack-checks";

describePack(
  () => readDay(fullPackPath("full.zip")),
  expectedResults(fullPackPath("full.expected.json")),
  fullPackPath("full.history.csv.gz"),
);
