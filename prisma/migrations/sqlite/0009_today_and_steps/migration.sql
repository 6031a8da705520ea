-- AlterTable
ALTER TABLE "Owner" ADD COLUMN "removedAt" DATETIME;

-- AlterTable
ALTER TABLE "Change" ADD COLUMN "details" TEXT;

-- AlterTable
ALTER TABLE "CrawlRun" ADD COLUMN "found" BLOB;
ALTER TABLE "CrawlRun" ADD COLUMN "scenarioId" TEXT;

-- AlterTable
ALTER TABLE "Comment" ADD COLUMN "pageId" INTEGER;

-- AlterTable
ALTER TABLE "StoredResult" ADD COLUMN "identities" BLOB;

-- CreateTable
CREATE TABLE "Reading" (
    "projectId" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "source" TEXT NOT NULL,
    "readAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "hasMenus" BOOLEAN NOT NULL,
    "pages" INTEGER NOT NULL,
    "content" BLOB NOT NULL,
    "changes" TEXT NOT NULL,

    PRIMARY KEY ("projectId", "number"),
    CONSTRAINT "Reading_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "StepMark" (
    "scenarioId" TEXT NOT NULL,
    "step" TEXT NOT NULL,
    "sentence" TEXT NOT NULL,
    "assignee" TEXT NOT NULL DEFAULT '',
    "ticked" BOOLEAN NOT NULL DEFAULT false,
    "found" BOOLEAN,

    PRIMARY KEY ("scenarioId", "step"),
    CONSTRAINT "StepMark_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario" ("id") ON DELETE CASCADE ON UPDATE CASCADE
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
    "dataVersion" INTEGER NOT NULL DEFAULT 0,
    "roundClosedAt" DATETIME,
    "reportTokenHash" TEXT,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" DATETIME NOT NULL,
    "deletedAt" DATETIME
);
INSERT INTO "new_Project" ("createdAt", "deletedAt", "depthBound", "factsRevision", "home", "id", "name", "nextPageId", "reportTokenHash", "revision", "roundClosedAt", "site", "updatedAt") SELECT "createdAt", "deletedAt", "depthBound", "factsRevision", "home", "id", "name", "nextPageId", "reportTokenHash", "revision", "roundClosedAt", "site", "updatedAt" FROM "Project";
DROP TABLE "Project";
ALTER TABLE "new_Project" RENAME TO "Project";
CREATE UNIQUE INDEX "Project_reportTokenHash_key" ON "Project"("reportTokenHash");
PRAGMA foreign_keys=ON;
PRAGMA defer_foreign_keys=OFF;
