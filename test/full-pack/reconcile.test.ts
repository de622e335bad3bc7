import { readDay } from "../../src/library";
import { describeReconciliation } from "../reconcile/irs/planted-faults";
import { expectedResults } from "../support/expected";
import { fullPackPath } from "../support/full-pack";

describeReconciliation(() => readDay(fullPackPath("full.zip")), expectedResults(fullPackPath("full.expected.json")));
