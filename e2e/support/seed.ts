import { seedDemo } from "@/cli/demo-data";
import { closeDb } from "@/lib/platform/db/client";

await seedDemo(JSON.parse(process.argv[2]));
await closeDb();
