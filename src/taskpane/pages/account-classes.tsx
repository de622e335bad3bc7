import type { VNode } from "preact";
import type { AccountClass } from "../../session/settings";
import { Button } from "../controls/button";
import { SelectField } from "../controls/fields";
import { Paged } from "../controls/paged";

type Classes = Readonly<Record<string, AccountClass>>;

interface Props {
  readonly accounts: readonly string[];
  readonly classes: Classes;
  readonly onChange: (classes: Classes) => void;
}

const FIRST_ACCOUNTS = 20;
const OPTIONS = [
  { value: "", label: { en: "Not known", es: "Sin determinar" } },
  { value: "house", label: { en: "House", es: "Propia" } },
  { value: "client", label: { en: "Client", es: "De cliente" } },
] as const;

/** House or client, for accounts that no file settles. None is chosen beforehand. */
export function AccountClasses({ accounts, classes, onChange }: Props): VNode {
  const classOf = (account: string): AccountClass | "" => (Object.hasOwn(classes, account) ? classes[account] : "");
  const set = (changed: readonly string[], value: AccountClass | ""): void => {
    const others = Object.entries(classes).filter(([account]) => !changed.includes(account));
    onChange(Object.fromEntries([...others, ...(value === "" ? [] : changed.map((account) => [account, value]))]));
  };
  const unknown = accounts.filter((account) => classOf(account) === "");
  return (
    <>
      <Paged items={accounts} first={FIRST_ACCOUNTS}>
        {(shown) => (
          <div class="columns">
            {shown.map((account) => (
              <SelectField
                key={account}
                label={account}
                value={classOf(account)}
                options={OPTIONS}
                onChange={(value) => set([account], value)}
              />
            ))}
          </div>
        )}
      </Paged>
      {unknown.length > 1 && (
        <Button
          look="link"
          label={{ en: "All the rest are clients", es: "Todas las demás son de cliente" }}
          onClick={() => set(unknown, "client")}
        />
      )}
    </>
  );
}
