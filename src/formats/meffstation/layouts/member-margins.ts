import { layout, number, text, uncertain, UNKEYED_CCP } from "./fields";

/**
 * MEFFStation §16.1, the one XML file. It is a tree, so each figure becomes a row: `Element` is its path, such as
 * "RequiredMargins/RequiredMarginDetail/Amount", and the codes of the elements around it stand beside it.
 */
export const MEMBER_MARGINS_LAYOUT = layout(
  "16.1",
  "CCPMARGINSCLM",
  "Margins required and posted, by clearing member (XML)",
  UNKEYED_CCP,
  text("ClearingMember", "Currency"),
  uncertain("The root element and elements 10 to 12 are missing; whatever the file holds is read.", text("Element")),
  text("MarginType", "ContractGroup", "Member", "CCD", "MarginInstrument"),
  number("Value"),
  text("Text"),
);
