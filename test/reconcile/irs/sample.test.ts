import { expectedResults } from "../../support/expected";
import { sampleDay } from "../../support/sample";
import { describeReconciliation } from "./planted-faults";

describeReconciliation(sampleDay, expectedResults());
