services:
  dashboard:
    build: .
    environment:
      DASHBOARD_PASSWORD: ${DASHBOARD_PASSWORD:?Set DASHBOARD_PASSWORD}
    ports:
      - "127.0.0.1:8765:8765"
    volumes:
      # The folder, not the file: the newest rows are in perspt.db.wal beside it.
      - ${PERSPT_DATA:-~/.local/share/perspt}:/data:ro
    read_only: true
    tmpfs:
      # For the snapshots, and for DuckDB's native library, which must be executable.
      - /tmp:exec,mode=1777
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    restart: unless-stopped
