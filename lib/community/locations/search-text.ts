import { searchText } from "@/lib/platform/search";
import type { LocationFields } from "./schemas";

/** Only public fields are searchable. */
export function locationSearchText(location: LocationFields): string {
  const { name = "", type = "", street = "", city = "", state = "", zip = "", description = "" } = location;
  return searchText(name, type, street, city, state, zip, description);
}
