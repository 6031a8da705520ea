-- AlterTable
ALTER TABLE "Page" ADD COLUMN     "changefreq" TEXT,
ADD COLUMN     "sitemapExtras" TEXT,
ADD COLUMN     "source" TEXT;
