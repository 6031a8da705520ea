-- CreateEnum
CREATE TYPE "CrawlPurpose" AS ENUM ('merge', 'check');

-- CreateTable
CREATE TABLE "Crawl" (
    "projectId" TEXT NOT NULL,
    "address" TEXT NOT NULL,
    "render" BOOLEAN NOT NULL,
    "findings" TEXT NOT NULL,
    "crawledAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Crawl_pkey" PRIMARY KEY ("projectId")
);

-- CreateTable
CREATE TABLE "SiteCheck" (
    "projectId" TEXT NOT NULL,
    "address" TEXT NOT NULL,
    "verdict" TEXT NOT NULL,
    "checkedAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "SiteCheck_pkey" PRIMARY KEY ("projectId")
);

-- CreateTable
CREATE TABLE "CrawlRun" (
    "id" TEXT NOT NULL,
    "projectId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "purpose" "CrawlPurpose" NOT NULL,
    "address" TEXT NOT NULL,
    "render" BOOLEAN NOT NULL,
    "pages" INTEGER NOT NULL DEFAULT 0,
    "waiting" INTEGER NOT NULL DEFAULT 0,
    "checkpoint" BYTEA,
    "stopRequested" BOOLEAN NOT NULL DEFAULT false,
    "failure" TEXT,

    CONSTRAINT "CrawlRun_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "CrawlRun_projectId_key" ON "CrawlRun"("projectId");

-- AddForeignKey
ALTER TABLE "Crawl" ADD CONSTRAINT "Crawl_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SiteCheck" ADD CONSTRAINT "SiteCheck_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CrawlRun" ADD CONSTRAINT "CrawlRun_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE CASCADE ON UPDATE CASCADE;
