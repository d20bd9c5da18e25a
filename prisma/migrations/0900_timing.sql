CREATE TABLE "timing_parts" (
    "station_id" TEXT NOT NULL,
    "reception_id" UUID NOT NULL,
    "part" SMALLINT NOT NULL,
    "parts" SMALLINT NOT NULL,
    "text" TEXT NOT NULL,
    "received_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "timing_parts_pkey" PRIMARY KEY ("station_id", "reception_id", "part")
);

CREATE TABLE "timings" (
    "reception_id" UUID NOT NULL,
    "station_id" TEXT NOT NULL,
    "time" TIMESTAMPTZ(3) NOT NULL,
    "group_key" TEXT NOT NULL,
    "outcome" TEXT NOT NULL,
    "seconds" DOUBLE PRECISION,
    "error_seconds" DOUBLE PRECISION,
    "antenna" JSONB,
    "reference" JSONB,

    CONSTRAINT "timings_pkey" PRIMARY KEY ("reception_id")
);

CREATE INDEX "timings_time_idx" ON "timings"("time");
