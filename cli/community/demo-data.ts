import type { Tx } from "@/lib/platform/db/client";
import { derivedColumns } from "@/lib/community/locations/rows";

const WEEKDAYS = ["Monday to Friday: 8:00 AM – 5:00 PM", "Saturday: 9:00 AM – 3:00 PM", "Sunday: Closed"];
const EVENINGS = ["Tuesday to Sunday: 11:30 AM – 9:00 PM", "Monday: Closed"];

/** The businesses are fictional, and the 555-01xx numbers are reserved for fiction. */
const MERCHANTS = [
  ["Fogbank Coffee", "Café", "410 Larkin St", 37.7819, -122.4171, "Pour-overs and cardamom buns."],
  ["Paper Heron Books", "Bookshop", "655 Geary St", 37.7866, -122.4141, "New and used books, with readings."],
  [
    "Taquería La Ñapa",
    "Restaurant",
    "2840 Mission St",
    37.7516,
    -122.4186,
    "Tacos on hand-pressed tortillas.",
  ],
  ["Second Gear Cycles", "Repair", "1520 Haight St", 37.77, -122.4474, "Same-day bicycle repairs."],
  ["Little Ladle Phở", "Restaurant", "720 Eddy St", 37.7832, -122.4196, "Broth simmered overnight."],
  ["Sandpiper Grocery", "Grocery", "3940 Judah St", 37.7605, -122.5049, "Produce from nearby farms."],
  ["Steep Street Bakery", "Bakery", "1410 Grant Ave", 37.7998, -122.4074, "Sourdough, baked twice a day."],
  ["Tidepool Tea Room", "Café", "530 Clement St", 37.783, -122.465, "Loose-leaf teas and dumplings."],
  ["Dry Dock Hardware", "Hardware", "2490 3rd St", 37.7589, -122.3884, "Tools to buy or borrow."],
  ["Wild Fennel Flowers", "Florist", "820 Cortland Ave", 37.739, -122.4141, "Bouquets of the season."],
] as const;

export async function seedLocations(tx: Tx, merchantDid: string): Promise<void> {
  const locations = MERCHANTS.map(([name, type, street, lat, lng, description], index) => {
    const awaitsReview = index === MERCHANTS.length - 1;
    const fields = {
      ...{ name, type, street, lat, lng, city: "San Francisco", state: "CA" },
      description: `${description} A fictional business, for the demo.`,
      phone: `+1 415 555 01${String(index).padStart(2, "0")}`,
      opening_hours: type === "Restaurant" ? EVENINGS : WEEKDAYS,
      approval: awaitsReview ? null : true,
      owner_id: index === 0 || awaitsReview ? merchantDid : null,
    };
    return { ...fields, ...derivedColumns(fields) };
  });
  await tx.location.createMany({ data: locations });
}
