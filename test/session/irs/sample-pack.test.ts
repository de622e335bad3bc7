import { join } from "node:path";
import { expectedResults, SAMPLES } from "../../support/expected";
import { describePack } from "../../support/pack-checks";
import { sampleDay } from "../../support/sample";

describePack(sampleDay, expectedResults(), join(SAMPLES, "sample.history.csv.gz"));
