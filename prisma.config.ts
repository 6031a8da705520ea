import { defineConfig } from "prisma/config";

// Clickplan never runs Prisma's native schema engine. Naming any file stops Prisma downloading it.
process.env.PRISMA_SCHEMA_ENGINE_BINARY ??= process.execPath;

export default defineConfig({ schema: "prisma/schema.prisma" });
