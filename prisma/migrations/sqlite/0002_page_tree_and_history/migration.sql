-- CreateTable
CREATE TABLE "Change" (
    "projectId" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "action" TEXT NOT NULL,
    "userId" TEXT,
    "ownerId" TEXT,
    "authorName" TEXT NOT NULL,
    "madeAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,

    PRIMARY KEY ("projectId", "revision"),
    CONSTRAINT "Change_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "ChangedPage" (
    "projectId" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "pageId" INTEGER NOT NULL,
    "path" TEXT NOT NULL,
    "before" TEXT,
    "after" TEXT,

    PRIMARY KEY ("projectId", "revision", "pageId"),
    CONSTRAINT "ChangedPage_projectId_revision_fkey" FOREIGN KEY ("projectId", "revision") REFERENCES "Change" ("projectId", "revision") ON DELETE CASCADE ON UPDATE CASCADE
);

-- RedefineTables
PRAGMA defer_foreign_keys=ON;
PRAGMA foreign_keys=OFF;
CREATE TABLE "new_Project" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "name" TEXT NOT NULL,
    "site" TEXT,
    "home" TEXT NOT NULL DEFAULT '/',
    "revision" INTEGER NOT NULL DEFAULT 0,
    "nextPageId" INTEGER NOT NULL DEFAULT 1,
    "factsRevision" INTEGER NOT NULL DEFAULT 0,
    "depthBound" INTEGER,
    "roundClosedAt" DATETIME,
    "reportTokenHash" TEXT,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" DATETIME NOT NULL,
    "deletedAt" DATETIME
);
INSERT INTO "new_Project" ("createdAt", "deletedAt", "home", "id", "name", "nextPageId", "reportTokenHash", "revision", "roundClosedAt", "site", "updatedAt") SELECT "createdAt", "deletedAt", "home", "id", "name", "nextPageId", "reportTokenHash", "revision", "roundClosedAt", "site", "updatedAt" FROM "Project";
DROP TABLE "Project";
ALTER TABLE "new_Project" RENAME TO "Project";
CREATE UNIQUE INDEX "Project_reportTokenHash_key" ON "Project"("reportTokenHash");
CREATE TABLE "new_Page" (
    "projectId" TEXT NOT NULL,
    "id" INTEGER NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 0,
    "position" REAL NOT NULL DEFAULT 0,
    "parentId" INTEGER,
    "effectiveOwnerId" TEXT,
    "key" TEXT NOT NULL DEFAULT '',
    "folder" TEXT NOT NULL DEFAULT '',
    "path" TEXT NOT NULL,
    "url" TEXT,
    "title" TEXT,
    "ownerId" TEXT,
    "limit" INTEGER,
    "penalty" REAL,
    "required" BOOLEAN NOT NULL DEFAULT false,
    "reason" TEXT,
    "visits" REAL,
    "menuWidth" INTEGER,
    "parent" TEXT,
    "formerParent" TEXT,
    "lastmod" TEXT,
    "crawlDepth" INTEGER,
    "noindex" BOOLEAN NOT NULL DEFAULT false,
    "linkless" BOOLEAN NOT NULL DEFAULT false,
    "planned" BOOLEAN NOT NULL DEFAULT false,
    "vanished" BOOLEAN NOT NULL DEFAULT false,

    PRIMARY KEY ("projectId", "id"),
    CONSTRAINT "Page_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Page_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "Owner" ("id") ON DELETE SET NULL ON UPDATE CASCADE
);
INSERT INTO "new_Page" ("crawlDepth", "effectiveOwnerId", "formerParent", "id", "lastmod", "limit", "linkless", "menuWidth", "noindex", "ownerId", "parent", "path", "penalty", "planned", "projectId", "reason", "required", "title", "url", "vanished", "version", "visits") SELECT "crawlDepth", "effectiveOwnerId", "formerParent", "id", "lastmod", "limit", "linkless", "menuWidth", "noindex", "ownerId", "parent", "path", "penalty", "planned", "projectId", "reason", "required", "title", "url", "vanished", "version", "visits" FROM "Page";
DROP TABLE "Page";
ALTER TABLE "new_Page" RENAME TO "Page";
CREATE INDEX "Page_projectId_version_idx" ON "Page"("projectId", "version");
CREATE INDEX "Page_projectId_parentId_position_idx" ON "Page"("projectId", "parentId", "position");
CREATE INDEX "Page_projectId_key_idx" ON "Page"("projectId", "key");
CREATE INDEX "Page_projectId_folder_idx" ON "Page"("projectId", "folder");
CREATE INDEX "Page_ownerId_idx" ON "Page"("ownerId");
CREATE INDEX "Page_effectiveOwnerId_limit_penalty_required_linkless_idx" ON "Page"("effectiveOwnerId", "limit", "penalty", "required", "linkless");
CREATE TABLE "new_StoredResult" (
    "scenarioId" TEXT NOT NULL PRIMARY KEY,
    "summary" TEXT NOT NULL,
    "plan" BLOB NOT NULL,
    "result" BLOB NOT NULL,
    "planHash" TEXT NOT NULL,
    "checkedRevision" INTEGER NOT NULL,
    "factsRevision" INTEGER NOT NULL DEFAULT -1,
    "stale" BOOLEAN NOT NULL DEFAULT false,
    "solvedAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "StoredResult_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "new_StoredResult" ("checkedRevision", "plan", "planHash", "result", "scenarioId", "solvedAt", "stale", "summary") SELECT "checkedRevision", "plan", "planHash", "result", "scenarioId", "solvedAt", "stale", "summary" FROM "StoredResult";
DROP TABLE "StoredResult";
ALTER TABLE "new_StoredResult" RENAME TO "StoredResult";
PRAGMA foreign_keys=ON;
PRAGMA defer_foreign_keys=OFF;

-- CreateIndex
CREATE INDEX "ChangedPage_projectId_pageId_idx" ON "ChangedPage"("projectId", "pageId");

-- Written by hand. Ids gave the site's order, and a result's hash covered every field of its plan.
UPDATE "Page" SET "position" = "id";
UPDATE "StoredResult" SET "checkedRevision" = -1;
