ALTER TABLE "station_states"
    ADD COLUMN "clock_offset_ms" DOUBLE PRECISION,
    ADD COLUMN "clock_fault" TEXT,
    ADD COLUMN "hearing_since" TIMESTAMPTZ(3);
