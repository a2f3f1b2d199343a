import { clearable, text } from "@/lib/platform/fields";

/** An owner's total size is what limits these. */
const longText = clearable(text(1_000_000));

/** What SFLUV's own forms let through: any text as an email, like "none", and answers of any length. */
export const UNCHECKED_FIELDS = {
  email: clearable(text()),
  admin_email: clearable(text()),
  description: longText,
  pos_system: longText,
  sole_proprietorship: longText,
  tipping_policy: longText,
  tipping_division: longText,
  table_coverage: longText,
  tablet_model: longText,
  messaging_service: longText,
  reference: longText,
};
