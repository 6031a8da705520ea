-- CreateTable
CREATE TABLE "Crawl" (
    "projectId" TEXT NOT NULL PRIMARY KEY,
    "address" TEXT NOT NULL,
    "render" BOOLEAN NOT NULL,
    "findings" TEXT NOT NULL,
    "crawledAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "Crawl_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "SiteCheck" (
    "projectId" TEXT NOT NULL PRIMARY KEY,
    "address" TEXT NOT NULL,
    "verdict" TEXT NOT NULL,
    "checkedAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "SiteCheck_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "CrawlRun" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "projectId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "purpose" TEXT NOT NULL,
    "address" TEXT NOT NULL,
    "render" BOOLEAN NOT NULL,
    "pages" INTEGER NOT NULL DEFAULT 0,
    "waiting" INTEGER NOT NULL DEFAULT 0,
    "checkpoint" BLOB,
    "stopRequested" BOOLEAN NOT NULL DEFAULT false,
    "failure" TEXT,
    CONSTRAINT "CrawlRun_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateIndex
CREATE UNIQUE INDEX "CrawlRun_projectId_key" ON "CrawlRun"("projectId");
