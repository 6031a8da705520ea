import pg from "pg";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { closeDatabase } from "@/lib/server/db/client";
import { connectionOf } from "@/lib/server/db/postgres";
import { readHistory } from "@/lib/server/history/reads";
import { editPages } from "@/lib/server/pages/edits";
import { readPlan } from "@/lib/server/pages/reads";
import { openStorage, PROVIDER } from "@/tests/support/database";
import { newProject } from "@/tests/support/projects";
import { createStorage, queryPostgres } from "@/tests/support/storage";

test.each([
  ["sslmode=require", {}],
  ["sslmode=prefer&schema=plans", {}],
  ["sslmode=disable", false],
  ["sslmode=require&uselibpqcompat=true", { rejectUnauthorized: false }],
])("with %s, TLS is set to %j", (query, ssl) => {
  const connection = connectionOf(`postgres://user@127.0.0.1/plans?${query}`);
  expect(new pg.Client(connection).ssl).toEqual(ssl);
  expect(connection.connectionString.includes("verify-full")).toBe(JSON.stringify(ssl) === "{}");
});

describe.runIf(PROVIDER === "postgresql")("a schema other than public", () => {
  let storage;
  beforeEach(async () => void (storage = await createStorage(PROVIDER)));
  afterEach(async () => {
    await closeDatabase();
    await storage.remove();
  });
  const sql = (text) => queryPostgres(storage.env.DATABASE_URL, text);
  const open = (query) =>
    openStorage({
      ...storage,
      env: { ...storage.env, DATABASE_URL: storage.env.DATABASE_URL + query },
    });

  test.each([
    ["?schema=Web%20plans", "Web plans", ""],
    ["?options=-c%20search_path%3Dplans", "plans", "CREATE SCHEMA plans"],
    ["", "postgres", "CREATE SCHEMA postgres"],
  ])("holds everything, given as '%s' or by the user's name", async (query, schema, setUp) => {
    await sql(setUp);
    await open(query);
    const access = await newProject({ pages: [{ path: "/" }, { path: "/fees/" }] });
    await editPages(access, [{ kind: "set", path: "/fees/", from: {}, to: { limit: 2 } }]);
    await open(query);

    expect((await readPlan(access)).plan.pages[1]).toMatchObject({ limit: 2 });
    expect((await readHistory(access)).changes[0].pageCount).toBe(1);
    expect(await sql("SELECT DISTINCT schemaname FROM pg_stat_user_tables")).toEqual([
      { schemaname: schema },
    ]);
  });

  test("does not hide the work that an earlier release put in public", async () => {
    await open("");
    await expect(open("?schema=plans")).rejects.toThrow("Clickplan's tables are in public");
    await open("?schema=public");
  });
});
