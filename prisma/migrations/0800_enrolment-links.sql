ALTER TABLE "stations" ADD COLUMN "mast_height_metres" DOUBLE PRECISION;

CREATE TABLE "enrolment_links" (
    "station_id" TEXT NOT NULL,
    "secret_hash" TEXT NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,
    "used_at" TIMESTAMPTZ(3),

    CONSTRAINT "enrolment_links_pkey" PRIMARY KEY ("station_id")
);

CREATE UNIQUE INDEX "enrolment_links_secret_hash_key" ON "enrolment_links"("secret_hash");

ALTER TABLE "enrolment_links" ADD CONSTRAINT "enrolment_links_station_id_fkey" FOREIGN KEY ("station_id") REFERENCES "stations"("id") ON DELETE CASCADE ON UPDATE CASCADE;
