ALTER TABLE "incidents" ADD COLUMN "likely_area" JSONB;
