-- The 23 tables of perspt v0.6.2.

CREATE TABLE sessions (
  session_id VARCHAR PRIMARY KEY,
  task VARCHAR NOT NULL,
  working_dir VARCHAR NOT NULL,
  merkle_root BLOB,
  detected_toolchain VARCHAR,
  created_at TIMESTAMP DEFAULT current_timestamp,
  updated_at TIMESTAMP DEFAULT current_timestamp,
  status VARCHAR DEFAULT 'active'
);

CREATE SEQUENCE seq_node_states_id;
CREATE TABLE node_states (
  id INTEGER PRIMARY KEY DEFAULT nextval('seq_node_states_id'),
  node_id VARCHAR NOT NULL,
  session_id VARCHAR NOT NULL REFERENCES sessions (session_id),
  state VARCHAR NOT NULL,
  v_total REAL DEFAULT 0,
  merkle_hash BLOB,
  attempt_count INTEGER DEFAULT 0,
  created_at TIMESTAMP DEFAULT current_timestamp,
  node_class VARCHAR,
  owner_plugin VARCHAR,
  goal VARCHAR,
  parent_id VARCHAR,
  children VARCHAR,
  last_error_type VARCHAR,
  committed_at VARCHAR
);

CREATE SEQUENCE seq_energy_history_id;
CREATE TABLE energy_history (
  id INTEGER PRIMARY KEY DEFAULT nextval('seq_energy_history_id'),
  node_id VARCHAR NOT NULL,
  session_id VARCHAR NOT NULL REFERENCES sessions (session_id),
  timestamp TIMESTAMP DEFAULT current_timestamp,
  v_syn REAL DEFAULT 0,
  v_str REAL DEFAULT 0,
  v_log REAL DEFAULT 0,
  v_boot REAL DEFAULT 0,
  v_sheaf REAL DEFAULT 0,
  v_total REAL DEFAULT 0
);

CREATE SEQUENCE seq_llm_requests_id;
CREATE TABLE llm_requests (
  id INTEGER PRIMARY KEY DEFAULT nextval('seq_llm_requests_id'),
  session_id VARCHAR NOT NULL REFERENCES sessions (session_id),
  node_id VARCHAR,
  model VARCHAR NOT NULL,
  prompt VARCHAR NOT NULL,
  response VARCHAR NOT NULL,
  tokens_in INTEGER DEFAULT 0,
  tokens_out INTEGER DEFAULT 0,
  latency_ms INTEGER DEFAULT 0,
  timestamp TIMESTAMP DEFAULT current_timestamp
);

CREATE SEQUENCE seq_structural_digests_id;
CREATE TABLE structural_digests (
  id INTEGER PRIMARY KEY DEFAULT nextval('seq_structural_digests_id'),
  digest_id VARCHAR NOT NULL,
  session_id VARCHAR NOT NULL REFERENCES sessions (session_id),
  node_id VARCHAR NOT NULL,
  source_path VARCHAR NOT NULL,
  artifact_kind VARCHAR NOT NULL,
  hash BLOB NOT NULL,
  version INTEGER DEFAULT 1,
  created_at TIMESTAMP DEFAULT current_timestamp
);

CREATE SEQUENCE seq_context_provenance_id;
CREATE TABLE context_provenance (
  id INTEGER PRIMARY KEY DEFAULT nextval('seq_context_provenance_id'),
  session_id VARCHAR NOT NULL REFERENCES sessions (session_id),
  node_id VARCHAR NOT NULL,
  context_package_id VARCHAR NOT NULL,
  structural_hashes VARCHAR,
  summary_hashes VARCHAR,
  dependency_hashes VARCHAR,
  included_file_count INTEGER DEFAULT 0,
  total_bytes INTEGER DEFAULT 0,
  created_at TIMESTAMP DEFAULT current_timestamp
);

CREATE SEQUENCE seq_escalation_reports_id;
CREATE TABLE escalation_reports (
  id INTEGER PRIMARY KEY DEFAULT nextval('seq_escalation_reports_id'),
  session_id VARCHAR NOT NULL REFERENCES sessions (session_id),
  node_id VARCHAR NOT NULL,
  category VARCHAR NOT NULL,
  action VARCHAR NOT NULL,
  energy_snapshot VARCHAR,
  stage_outcomes VARCHAR,
  evidence VARCHAR,
  affected_node_ids VARCHAR,
  created_at TIMESTAMP DEFAULT current_timestamp
);

CREATE SEQUENCE seq_rewrite_records_id;
CREATE TABLE rewrite_records (
  id INTEGER PRIMARY KEY DEFAULT nextval('seq_rewrite_records_id'),
  session_id VARCHAR NOT NULL REFERENCES sessions (session_id),
  node_id VARCHAR NOT NULL,
  action VARCHAR NOT NULL,
  category VARCHAR NOT NULL,
  requeued_nodes VARCHAR,
  inserted_nodes VARCHAR,
  created_at TIMESTAMP DEFAULT current_timestamp
);

CREATE SEQUENCE seq_sheaf_validations_id;
CREATE TABLE sheaf_validations (
  id INTEGER PRIMARY KEY DEFAULT nextval('seq_sheaf_validations_id'),
  session_id VARCHAR NOT NULL REFERENCES sessions (session_id),
  node_id VARCHAR NOT NULL,
  validator_class VARCHAR NOT NULL,
  plugin_source VARCHAR,
  passed BOOLEAN NOT NULL,
  evidence_summary VARCHAR,
  affected_files VARCHAR,
  v_sheaf_contribution REAL DEFAULT 0,
  requeue_targets VARCHAR,
  created_at TIMESTAMP DEFAULT current_timestamp
);

CREATE SEQUENCE seq_provisional_branches_id;
CREATE TABLE provisional_branches (
  id INTEGER PRIMARY KEY DEFAULT nextval('seq_provisional_branches_id'),
  branch_id VARCHAR NOT NULL,
  session_id VARCHAR NOT NULL REFERENCES sessions (session_id),
  node_id VARCHAR NOT NULL,
  parent_node_id VARCHAR NOT NULL,
  state VARCHAR NOT NULL DEFAULT 'active',
  parent_seal_hash BLOB,
  sandbox_dir VARCHAR,
  created_at TIMESTAMP DEFAULT current_timestamp,
  updated_at TIMESTAMP DEFAULT current_timestamp
);

CREATE SEQUENCE seq_branch_lineage_id;
CREATE TABLE branch_lineage (
  id INTEGER PRIMARY KEY DEFAULT nextval('seq_branch_lineage_id'),
  lineage_id VARCHAR NOT NULL,
  parent_branch_id VARCHAR NOT NULL,
  child_branch_id VARCHAR NOT NULL,
  depends_on_seal BOOLEAN NOT NULL DEFAULT true,
  created_at TIMESTAMP DEFAULT current_timestamp
);

CREATE SEQUENCE seq_interface_seals_id;
CREATE TABLE interface_seals (
  id INTEGER PRIMARY KEY DEFAULT nextval('seq_interface_seals_id'),
  seal_id VARCHAR NOT NULL,
  session_id VARCHAR NOT NULL REFERENCES sessions (session_id),
  node_id VARCHAR NOT NULL,
  sealed_path VARCHAR NOT NULL,
  artifact_kind VARCHAR NOT NULL,
  seal_hash BLOB NOT NULL,
  version INTEGER DEFAULT 1,
  created_at TIMESTAMP DEFAULT current_timestamp
);

CREATE SEQUENCE seq_branch_flushes_id;
CREATE TABLE branch_flushes (
  id INTEGER PRIMARY KEY DEFAULT nextval('seq_branch_flushes_id'),
  flush_id VARCHAR NOT NULL,
  session_id VARCHAR NOT NULL REFERENCES sessions (session_id),
  parent_node_id VARCHAR NOT NULL,
  flushed_branch_ids VARCHAR NOT NULL,
  requeue_node_ids VARCHAR NOT NULL,
  reason VARCHAR NOT NULL,
  created_at TIMESTAMP DEFAULT current_timestamp
);

CREATE SEQUENCE seq_task_graph_edges_id;
CREATE TABLE task_graph_edges (
  id INTEGER PRIMARY KEY DEFAULT nextval('seq_task_graph_edges_id'),
  session_id VARCHAR NOT NULL REFERENCES sessions (session_id),
  parent_node_id VARCHAR NOT NULL,
  child_node_id VARCHAR NOT NULL,
  edge_type VARCHAR NOT NULL DEFAULT 'dependency',
  created_at TIMESTAMP DEFAULT current_timestamp
);

CREATE SEQUENCE seq_review_outcomes_id;
CREATE TABLE review_outcomes (
  id INTEGER PRIMARY KEY DEFAULT nextval('seq_review_outcomes_id'),
  session_id VARCHAR NOT NULL REFERENCES sessions (session_id),
  node_id VARCHAR NOT NULL,
  outcome VARCHAR NOT NULL,
  reviewer_note VARCHAR,
  energy_at_review DOUBLE,
  degraded BOOLEAN,
  escalation_category VARCHAR,
  created_at TIMESTAMP DEFAULT current_timestamp
);

CREATE SEQUENCE seq_verification_results_id;
CREATE TABLE verification_results (
  id INTEGER PRIMARY KEY DEFAULT nextval('seq_verification_results_id'),
  session_id VARCHAR NOT NULL REFERENCES sessions (session_id),
  node_id VARCHAR NOT NULL,
  result_json VARCHAR NOT NULL,
  syntax_ok BOOLEAN NOT NULL DEFAULT false,
  build_ok BOOLEAN NOT NULL DEFAULT false,
  tests_ok BOOLEAN NOT NULL DEFAULT false,
  lint_ok BOOLEAN NOT NULL DEFAULT false,
  diagnostics_count INTEGER DEFAULT 0,
  tests_passed INTEGER DEFAULT 0,
  tests_failed INTEGER DEFAULT 0,
  degraded BOOLEAN NOT NULL DEFAULT false,
  degraded_reason VARCHAR,
  created_at TIMESTAMP DEFAULT current_timestamp
);

CREATE SEQUENCE seq_artifact_bundles_id;
CREATE TABLE artifact_bundles (
  id INTEGER PRIMARY KEY DEFAULT nextval('seq_artifact_bundles_id'),
  session_id VARCHAR NOT NULL REFERENCES sessions (session_id),
  node_id VARCHAR NOT NULL,
  bundle_json VARCHAR NOT NULL,
  artifact_count INTEGER DEFAULT 0,
  command_count INTEGER DEFAULT 0,
  touched_files VARCHAR,
  created_at TIMESTAMP DEFAULT current_timestamp
);

CREATE TABLE feature_charters (
  charter_id VARCHAR PRIMARY KEY,
  session_id VARCHAR NOT NULL REFERENCES sessions (session_id),
  scope_description VARCHAR NOT NULL,
  max_modules INTEGER,
  max_files INTEGER,
  max_revisions INTEGER,
  language_constraint VARCHAR,
  created_at TIMESTAMP DEFAULT current_timestamp
);

CREATE TABLE plan_revisions (
  revision_id VARCHAR PRIMARY KEY,
  session_id VARCHAR NOT NULL REFERENCES sessions (session_id),
  sequence INTEGER NOT NULL,
  plan_json VARCHAR NOT NULL,
  reason VARCHAR NOT NULL,
  supersedes VARCHAR,
  status VARCHAR NOT NULL DEFAULT 'active',
  created_at TIMESTAMP DEFAULT current_timestamp
);

CREATE SEQUENCE seq_repair_footprints_id;
CREATE TABLE repair_footprints (
  id INTEGER PRIMARY KEY DEFAULT nextval('seq_repair_footprints_id'),
  footprint_id VARCHAR NOT NULL UNIQUE,
  session_id VARCHAR NOT NULL REFERENCES sessions (session_id),
  node_id VARCHAR NOT NULL,
  revision_id VARCHAR NOT NULL,
  attempt INTEGER NOT NULL,
  affected_files VARCHAR NOT NULL,
  bundle_json VARCHAR NOT NULL,
  diagnosis VARCHAR NOT NULL,
  resolved BOOLEAN NOT NULL DEFAULT false,
  created_at TIMESTAMP DEFAULT current_timestamp
);

CREATE TABLE budget_envelopes (
  session_id VARCHAR PRIMARY KEY REFERENCES sessions (session_id),
  max_steps INTEGER,
  steps_used INTEGER NOT NULL DEFAULT 0,
  max_revisions INTEGER,
  revisions_used INTEGER NOT NULL DEFAULT 0,
  max_cost_usd DOUBLE,
  cost_used_usd DOUBLE NOT NULL DEFAULT 0,
  updated_at TIMESTAMP DEFAULT current_timestamp
);

CREATE SEQUENCE seq_srbn_step_records_id;
CREATE TABLE srbn_step_records (
  id INTEGER PRIMARY KEY DEFAULT nextval('seq_srbn_step_records_id'),
  session_id VARCHAR NOT NULL REFERENCES sessions (session_id),
  node_id VARCHAR NOT NULL,
  step VARCHAR NOT NULL,
  outcome VARCHAR NOT NULL,
  energy_json VARCHAR,
  parse_state VARCHAR,
  retry_classification VARCHAR,
  attempt_count INTEGER DEFAULT 0,
  duration_ms INTEGER DEFAULT 0,
  created_at TIMESTAMP DEFAULT current_timestamp
);

CREATE SEQUENCE seq_correction_attempts_id;
CREATE TABLE correction_attempts (
  id INTEGER PRIMARY KEY DEFAULT nextval('seq_correction_attempts_id'),
  session_id VARCHAR NOT NULL REFERENCES sessions (session_id),
  node_id VARCHAR NOT NULL,
  attempt INTEGER NOT NULL,
  parse_state VARCHAR NOT NULL,
  retry_classification VARCHAR,
  response_fingerprint VARCHAR NOT NULL,
  response_length INTEGER NOT NULL,
  energy_json VARCHAR,
  accepted BOOLEAN NOT NULL,
  rejection_reason VARCHAR,
  created_at BIGINT NOT NULL
);
