/** What Excel itself would refuse. It reaches the add-in as an error with this code. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** What Excel may allow but this host does not model. It fails the test, whether or not the add-in catches it. */
export class NotImplemented extends Refusal {
  constructor(what: string) {
    super("ApiNotFound", `The test host does not implement ${what}`);
  }
}

export function refuseUnless(condition: unknown, message: string, code: string = "InvalidArgument"): asserts condition {
  if (!condition) throw new Refusal(code, message);
}

export function found<Item>(item: Item | null | undefined, what: string): Item {
  refuseUnless(item, `${what} does not exist`, "ItemNotFound");
  return item;
}
