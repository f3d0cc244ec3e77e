openapi: "3.1.0"
info:
  title: Agent Dashboard
  version: "0.1.0"
  license: {name: Apache-2.0, identifier: Apache-2.0}
  description: Read-only. A null means not recorded. Objects and enums may gain members. See also http-api.md.
servers: [{url: "http://127.0.0.1:8765", description: "The launcher. When embedded, the mount."}]
security: [{}, {token: []}]
paths:
  /health:
    get:
      operationId: health
      tags: [status]
      summary: "Whether the server runs, and whether each named service can be used"
      security: []
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [status]
                properties: {status: {const: ok}}
                patternProperties: {_ok$: {type: boolean}}
        default: {$ref: "#/components/responses/Error"}
  /api/status:
    get:
      operationId: status
      tags: [status]
      summary: "The scope, and each source's health"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [scope, sources]
                properties:
                  scope: {type: object}
                  sources: {type: array, items: {$ref: "#/components/schemas/SourceStatus"}}
                  memory: {type: [object, "null"]}
                  memory_persistence: {anyOf: [{$ref: "#/components/schemas/MemoryPersistence"}, {type: "null"}]}
        default: {$ref: "#/components/responses/Error"}
  /api/:
    get:
      operationId: home
      tags: [status]
      summary: Home
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [attention, sources, active, more_active, recent, activity, logs, memories, services,
                  problems]
                properties:
                  attention: {$ref: "#/components/schemas/Checkup"}
                  sources: {type: array, items: {$ref: "#/components/schemas/SourceStatus"}}
                  active:
                    type: array
                    items:
                      type: object
                      required: [session, nodes]
                      properties:
                        session: {$ref: "#/components/schemas/Run"}
                        nodes: {anyOf: [{$ref: "#/components/schemas/NodeCounts"}, {type: "null"}]}
                  more_active: {type: boolean}
                  recent: {type: array, items: {$ref: "#/components/schemas/Run"}}
                  activity:
                    type: array
                    items:
                      type: object
                      required: [session_id, source, task, activity]
                      properties:
                        session_id: {type: string}
                        source: {type: string}
                        task: {type: string}
                        activity: {$ref: "#/components/schemas/Activity"}
                  logs: {anyOf: [{$ref: "#/components/schemas/LogsPanel"}, {type: "null"}]}
                  memories: {anyOf: [{$ref: "#/components/schemas/MemoriesPanel"}, {type: "null"}]}
                  services: {type: array, items: {$ref: "#/components/schemas/ServiceSummary"}}
                  problems: {type: array, items: {$ref: "#/components/schemas/Problem"}}
        default: {$ref: "#/components/responses/Error"}
  /api/diagnosis:
    get:
      operationId: checkup
      tags: [status]
      summary: "What needs attention, and what was examined"
      parameters: [{$ref: "#/components/parameters/session_id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Checkup"}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/metrics:
    get:
      operationId: metrics
      tags: [status]
      summary: "The same, for Prometheus. Also at /metrics."
      responses:
        "200": {description: OK, content: {text/plain: {schema: {type: string}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/find:
    get:
      operationId: find
      tags: [status]
      summary: Searches every source
      parameters:
        - {$ref: "#/components/parameters/q"}
        - name: wait
          in: query
          description: Milliseconds to wait for slow sources.
          schema: {type: integer, default: 1500, maximum: 20000}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [query, groups, pending, problems]
                properties:
                  query: {type: string}
                  groups:
                    type: array
                    items:
                      type: object
                      required: [kind, hits, more]
                      properties:
                        kind: {type: string}
                        hits: {type: array, items: {$ref: "#/components/schemas/Hit"}}
                        more: {type: boolean}
                  pending: {type: array, items: {type: string}}
                  problems: {type: array, items: {$ref: "#/components/schemas/Problem"}}
        default: {$ref: "#/components/responses/Error"}
  /api/sessions:
    get:
      operationId: sessions
      tags: [runs]
      summary: Runs and logs
      parameters:
        - {$ref: "#/components/parameters/q"}
        - {name: status, in: query, description: Only this status., schema: {type: string}}
        - {name: kind, in: query, description: run or log., schema: {type: string}}
        - name: limit
          in: query
          description: "Without it, every log and 50 runs."
          schema: {type: integer, maximum: 500}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [sessions, next_cursor, skipped_logs, problems]
                properties:
                  sessions:
                    type: array
                    items: {anyOf: [{$ref: "#/components/schemas/Run"}, {$ref: "#/components/schemas/Log"}]}
                  next_cursor: {type: [string, "null"]}
                  skipped_logs: {type: array, items: {$ref: "#/components/schemas/SkippedFile"}}
                  problems: {type: array, items: {$ref: "#/components/schemas/Problem"}}
        default: {$ref: "#/components/responses/Error"}
  "/api/sessions/{id}":
    get:
      operationId: session
      tags: [runs]
      summary: The overview of a run or of a log
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {name: limit, in: query, schema: {type: integer, default: 20, maximum: 500}}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/at"}
        - {$ref: "#/components/parameters/step"}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                anyOf:
                  - type: object
                    required: [session, findings, plugins, nodes, attention, budget, charter, activity, next_cursor,
                      ledger, problems, notes]
                    properties:
                      session: {$ref: "#/components/schemas/Run"}
                      findings: {type: array, items: {$ref: "#/components/schemas/Finding"}}
                      plugins: {type: array, items: {type: string}}
                      nodes: {anyOf: [{$ref: "#/components/schemas/NodeCounts"}, {type: "null"}]}
                      attention: {type: array, items: {$ref: "#/components/schemas/Task"}}
                      budget: {anyOf: [{$ref: "#/components/schemas/Budget"}, {type: "null"}]}
                      charter: {anyOf: [{$ref: "#/components/schemas/Charter"}, {type: "null"}]}
                      activity: {type: array, items: {$ref: "#/components/schemas/Activity"}}
                      next_cursor: {type: [string, "null"]}
                      ledger: {anyOf: [{$ref: "#/components/schemas/LedgerIntegrity"}, {type: "null"}]}
                      problems: {type: object, additionalProperties: {type: string}}
                      notes: {type: array, items: {type: string}}
                  - type: object
                    required: [session, profile, histogram, events, projections, problems]
                    properties:
                      session: {$ref: "#/components/schemas/Log"}
                      profile: {$ref: "#/components/schemas/LogProfile"}
                      histogram: {$ref: "#/components/schemas/Histogram"}
                      events: {type: array, items: {$ref: "#/components/schemas/Event"}}
                      projections: {type: array, items: {$ref: "#/components/schemas/ProjectionLag"}}
                      problems: {type: array, items: {$ref: "#/components/schemas/Problem"}}
        default: {$ref: "#/components/responses/Error"}
  "/api/sessions/{id}/diagnosis":
    get:
      operationId: diagnosis
      tags: [runs]
      summary: "A run's findings, the root cause first"
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/at"}
        - {$ref: "#/components/parameters/step"}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [session_id, findings]
                properties:
                  session_id: {type: string}
                  findings: {type: array, items: {$ref: "#/components/schemas/Finding"}}
        default: {$ref: "#/components/responses/Error"}
  "/api/sessions/{id}/moments":
    get:
      operationId: moments
      tags: [runs]
      summary: The moments that a run can be replayed at
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [session_id, moments]
                properties: {session_id: {type: string}, moments: {type: array, items: {type: string}}}
        default: {$ref: "#/components/responses/Error"}
  "/api/sessions/{id}/report":
    get:
      operationId: report
      tags: [runs]
      summary: A run as one HTML file
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {name: prompts, in: query, description: Adds prompts and responses., schema: {type: boolean}}
        - {name: files, in: query, description: Adds the contents of files., schema: {type: boolean}}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200": {description: OK, content: {text/html: {schema: {type: string}}}}
        default: {$ref: "#/components/responses/Error"}
  "/api/sessions/{id}/dag":
    get:
      operationId: dag
      tags: [runs]
      summary: The task graph
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/node"}
        - {$ref: "#/components/parameters/at"}
        - {$ref: "#/components/parameters/step"}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [session_id, nodes, edges, selected, findings, notes]
                properties:
                  session_id: {type: string}
                  nodes: {type: array, items: {$ref: "#/components/schemas/Task"}}
                  edges:
                    type: array
                    items:
                      type: object
                      required: [from, to, state, sealed, relation]
                      properties:
                        from: {type: string}
                        to: {type: string}
                        state: {type: string, enum: [done, pending, failed, obsolete, related]}
                        sealed: {type: boolean}
                        relation: {type: [string, "null"]}
                  selected:
                    type: [object, "null"]
                    required: [node, needs, needed_by, activity, more_activity]
                    properties:
                      node: {$ref: "#/components/schemas/Task"}
                      needs: {type: array, items: {$ref: "#/components/schemas/Task"}}
                      needed_by: {type: array, items: {$ref: "#/components/schemas/Task"}}
                      activity: {type: array, items: {$ref: "#/components/schemas/Activity"}}
                      more_activity: {type: boolean}
                  findings: {type: array, items: {$ref: "#/components/schemas/Finding"}}
                  notes: {type: array, items: {type: string}}
        default: {$ref: "#/components/responses/Error"}
  "/api/sessions/{id}/energy":
    get:
      operationId: energy
      tags: [runs]
      summary: How each node converges
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/node"}
        - {name: limit, in: query, schema: {type: integer, default: 100, maximum: 1000}}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/at"}
        - {$ref: "#/components/parameters/step"}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [session_id, epsilon, nodes, node, readings, next_cursor, notes]
                properties:
                  session_id: {type: string}
                  epsilon: {anyOf: [{$ref: "#/components/schemas/EnergyThreshold"}, {type: "null"}]}
                  nodes: {type: array, items: {$ref: "#/components/schemas/EnergyTrend"}}
                  node: {anyOf: [{$ref: "#/components/schemas/EnergyTrend"}, {type: "null"}]}
                  readings: {type: array, items: {$ref: "#/components/schemas/EnergyReading"}}
                  next_cursor: {type: [string, "null"]}
                  notes: {type: array, items: {type: string}}
        default: {$ref: "#/components/responses/Error"}
  "/api/sessions/{id}/llm":
    get:
      operationId: calls
      tags: [runs]
      summary: Model calls and their totals
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/model"}
        - {$ref: "#/components/parameters/node"}
        - {$ref: "#/components/parameters/q"}
        - {name: limit, in: query, schema: {type: integer, default: 50, maximum: 500}}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [session_id, totals, models, calls, next_cursor, notes]
                properties:
                  session_id: {type: string}
                  totals: {$ref: "#/components/schemas/Usage"}
                  models: {type: array, items: {$ref: "#/components/schemas/Usage"}}
                  calls: {type: array, items: {$ref: "#/components/schemas/ModelCall"}}
                  next_cursor: {type: [string, "null"]}
                  notes: {type: array, items: {type: string}}
        default: {$ref: "#/components/responses/Error"}
  "/api/sessions/{id}/llm/csv":
    get:
      operationId: callsCsv
      tags: [runs]
      summary: Every matching model call
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/model"}
        - {$ref: "#/components/parameters/node"}
        - {$ref: "#/components/parameters/q"}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200": {description: OK, content: {text/csv: {schema: {type: string}}}}
        default: {$ref: "#/components/responses/Error"}
  "/api/sessions/{id}/llm/{call}":
    get:
      operationId: call
      tags: [runs]
      summary: One model call
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {name: call, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [session_id, call, price, prompt, response]
                properties:
                  session_id: {type: string}
                  call: {$ref: "#/components/schemas/ModelCall"}
                  price: {anyOf: [{$ref: "#/components/schemas/Price"}, {type: "null"}]}
                  prompt: {anyOf: [{$ref: "#/components/schemas/Excerpt"}, {type: "null"}]}
                  response: {anyOf: [{$ref: "#/components/schemas/Excerpt"}, {type: "null"}]}
        default: {$ref: "#/components/responses/Error"}
  "/api/sessions/{id}/llm/{call}/prompt":
    get:
      operationId: prompt
      tags: [runs]
      summary: A call's whole prompt
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {name: call, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200": {description: OK, content: {text/plain: {schema: {type: string}}}}
        default: {$ref: "#/components/responses/Error"}
  "/api/sessions/{id}/llm/{call}/response":
    get:
      operationId: response
      tags: [runs]
      summary: A call's whole response
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {name: call, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200": {description: OK, content: {text/plain: {schema: {type: string}}}}
        default: {$ref: "#/components/responses/Error"}
  "/api/sessions/{id}/sandbox":
    get:
      operationId: sandbox
      tags: [runs]
      summary: "Sandboxes, and the changes in one"
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {name: branch, in: query, description: The id of a sandbox., schema: {type: string}}
        - {name: file, in: query, description: A path in it., schema: {type: string}}
        - {name: context, in: query, description: all shows the unchanged lines too., schema: {type: string}}
        - {name: limit, in: query, schema: {type: integer, default: 50, maximum: 500}}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [session_id, interrupted, branches, next_cursor, selected]
                properties:
                  session_id: {type: string}
                  interrupted: {type: boolean}
                  branches: {type: array, items: {$ref: "#/components/schemas/Sandbox"}}
                  next_cursor: {type: [string, "null"]}
                  selected:
                    type: [object, "null"]
                    required: [branch, files, commands, notes, file, diff]
                    properties:
                      branch: {$ref: "#/components/schemas/Sandbox"}
                      files: {type: array, items: {$ref: "#/components/schemas/SandboxFile"}}
                      commands: {type: array, items: {type: string}}
                      notes: {type: array, items: {type: string}}
                      file: {anyOf: [{$ref: "#/components/schemas/SandboxFile"}, {type: "null"}]}
                      diff: {anyOf: [{$ref: "#/components/schemas/Diff"}, {type: "null"}]}
        default: {$ref: "#/components/responses/Error"}
  "/api/sessions/{id}/decisions":
    get:
      operationId: runDecisions
      tags: [runs]
      summary: "A run's decisions, by kind"
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {name: kind, in: query, description: Only this kind. A cursor needs one., schema: {type: string}}
        - {$ref: "#/components/parameters/node"}
        - name: limit
          in: query
          description: "Without it, 10 of each kind or 50 of one."
          schema: {type: integer, maximum: 500}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [session_id, counts, sections]
                properties:
                  session_id: {type: string}
                  counts: {type: object, additionalProperties: {type: integer}}
                  sections:
                    type: array
                    items:
                      type: object
                      required: [kind, total, decisions, next_cursor]
                      properties:
                        kind:
                          type: string
                          enum: [escalation, gate, rewrite, plan, verification, sheaf_validation, correction, repair,
                            recovery, approval, context, digest]
                        total: {type: integer}
                        decisions: {type: array, items: {$ref: "#/components/schemas/Decision"}}
                        next_cursor: {type: [string, "null"]}
        default: {$ref: "#/components/responses/Error"}
  "/api/sessions/{id}/timeline":
    get:
      operationId: timeline
      tags: [runs]
      summary: Where a run's time went
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {name: limit, in: query, schema: {type: integer, default: 100, maximum: 500}}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [session_id, start, duration_ms, shares, model_ms, critical_path, critical_path_ms, rows,
                  next_cursor, notes]
                properties:
                  session_id: {type: string}
                  start: {type: [string, "null"], format: date-time}
                  duration_ms: {type: integer}
                  shares:
                    type: array
                    items: {type: object, required: [name, ms], properties: {name: {type: string}, ms: {type: integer}}}
                  model_ms: {type: [integer, "null"]}
                  critical_path: {type: array, items: {type: string}}
                  critical_path_ms: {type: integer}
                  rows:
                    type: array
                    items:
                      type: object
                      required: [node_id, critical, duration_ms, runs, steps, calls]
                      properties:
                        node_id: {type: [string, "null"]}
                        critical: {type: boolean}
                        duration_ms: {type: integer}
                        runs: {type: array, items: {$ref: "#/components/schemas/Span"}}
                        steps: {type: array, items: {$ref: "#/components/schemas/Span"}}
                        calls: {type: array, items: {$ref: "#/components/schemas/Span"}}
                  next_cursor: {type: [string, "null"]}
                  notes: {type: array, items: {type: string}}
        default: {$ref: "#/components/responses/Error"}
  /api/compare:
    get:
      operationId: compare
      tags: [runs]
      summary: Two runs side by side
      parameters:
        - {name: a, in: query, required: true, description: The id of a run., schema: {type: string}}
        - {name: b, in: query, required: true, description: The id of another., schema: {type: string}}
        - {name: source_a, in: query, description: The source of a., schema: {type: string}}
        - {name: source_b, in: query, description: The source of b., schema: {type: string}}
        - {$ref: "#/components/parameters/node"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [a, b, nodes, plan, energy]
                properties:
                  a: {anyOf: [{$ref: "#/components/schemas/ComparedRun"}, {type: "null"}]}
                  b: {anyOf: [{$ref: "#/components/schemas/ComparedRun"}, {type: "null"}]}
                  nodes:
                    type: array
                    items:
                      type: object
                      required: [id, a, b]
                      properties:
                        id: {type: string}
                        a: {anyOf: [{$ref: "#/components/schemas/Task"}, {type: "null"}]}
                        b: {anyOf: [{$ref: "#/components/schemas/Task"}, {type: "null"}]}
                  plan: {anyOf: [{$ref: "#/components/schemas/PlanDifference"}, {type: "null"}]}
                  energy:
                    type: [object, "null"]
                    required: [node, a, b]
                    properties:
                      node: {type: string}
                      a: {type: array, items: {type: [number, "null"]}}
                      b: {type: array, items: {type: [number, "null"]}}
        default: {$ref: "#/components/responses/Error"}
  /api/events:
    get:
      operationId: events
      tags: [logs]
      summary: "Events, the newest first"
      parameters:
        - {$ref: "#/components/parameters/session_id"}
        - {$ref: "#/components/parameters/type"}
        - {$ref: "#/components/parameters/actor"}
        - {$ref: "#/components/parameters/thread"}
        - {$ref: "#/components/parameters/from"}
        - {$ref: "#/components/parameters/to"}
        - {$ref: "#/components/parameters/q"}
        - {$ref: "#/components/parameters/source"}
        - {name: limit, in: query, schema: {type: integer, default: 20, maximum: 250}}
        - {$ref: "#/components/parameters/cursor"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [events, next_cursor, total, histogram, from, to, citation, unsearched, problems]
                properties:
                  events: {type: array, items: {$ref: "#/components/schemas/Event"}}
                  next_cursor: {type: [string, "null"]}
                  total: {type: integer}
                  histogram: {$ref: "#/components/schemas/Histogram"}
                  from: {type: [string, "null"], format: date-time}
                  to: {type: [string, "null"], format: date-time}
                  citation: {anyOf: [{$ref: "#/components/schemas/Citation"}, {type: "null"}]}
                  unsearched: {type: integer}
                  problems: {type: array, items: {$ref: "#/components/schemas/Problem"}}
        default: {$ref: "#/components/responses/Error"}
  /api/events/export:
    get:
      operationId: eventsExport
      tags: [logs]
      summary: "Every matching line, as stored"
      parameters:
        - {$ref: "#/components/parameters/session_id"}
        - {$ref: "#/components/parameters/type"}
        - {$ref: "#/components/parameters/actor"}
        - {$ref: "#/components/parameters/thread"}
        - {$ref: "#/components/parameters/from"}
        - {$ref: "#/components/parameters/to"}
        - {$ref: "#/components/parameters/q"}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200": {description: OK, content: {application/x-ndjson: {schema: {type: string}}}}
        default: {$ref: "#/components/responses/Error"}
  "/api/sessions/{id}/events/{seq}":
    get:
      operationId: event
      tags: [logs]
      summary: "One event, with its causes and citations"
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {name: seq, in: path, required: true, schema: {type: string}}
        - {name: hash, in: query, description: "A hash, or its start, to compare.", schema: {type: string}}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [session, event, id, previous_hash, citation, payload, sensitivity, redacted_paths, citations,
                  links, before, after, cited_hash, cited_hash_matches, notes]
                properties:
                  session: {$ref: "#/components/schemas/Log"}
                  event: {$ref: "#/components/schemas/Event"}
                  id: {type: [string, "null"]}
                  previous_hash: {type: [string, "null"]}
                  citation: {type: string}
                  payload: {type: object}
                  sensitivity: {type: [string, "null"]}
                  redacted_paths: {type: array, items: {type: string}}
                  citations: {type: array, items: {$ref: "#/components/schemas/Citation"}}
                  links:
                    type: array
                    items:
                      type: object
                      required: [role, id, event]
                      properties:
                        role: {type: string, enum: [parent, cause, effect]}
                        id: {type: string}
                        event: {anyOf: [{$ref: "#/components/schemas/Event"}, {type: "null"}]}
                  before: {anyOf: [{$ref: "#/components/schemas/Event"}, {type: "null"}]}
                  after: {anyOf: [{$ref: "#/components/schemas/Event"}, {type: "null"}]}
                  cited_hash: {type: [string, "null"]}
                  cited_hash_matches: {type: [boolean, "null"]}
                  notes: {type: array, items: {type: string}}
        default: {$ref: "#/components/responses/Error"}
  /api/memory-persistence:
    get:
      operationId: memoryPersistence
      tags: [logs]
      summary: When the agent last used its memory
      parameters: [{$ref: "#/components/parameters/session_id"}]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [memory_persistence]
                properties:
                  memory_persistence: {anyOf: [{$ref: "#/components/schemas/MemoryPersistence"}, {type: "null"}]}
        default: {$ref: "#/components/responses/Error"}
  /api/graph:
    get:
      operationId: graphPage
      tags: [graph]
      summary: "What the Graph page draws, in a shape that follows the page"
      parameters:
        - {$ref: "#/components/parameters/session_id"}
        - {$ref: "#/components/parameters/view"}
        - {$ref: "#/components/parameters/node_type"}
        - {$ref: "#/components/parameters/edge_type"}
        - {$ref: "#/components/parameters/event_type"}
        - {$ref: "#/components/parameters/actor"}
        - {$ref: "#/components/parameters/from"}
        - {$ref: "#/components/parameters/to"}
        - {$ref: "#/components/parameters/inferred"}
        - {$ref: "#/components/parameters/validity"}
        - {$ref: "#/components/parameters/as_of"}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200": {description: OK, content: {application/json: {schema: {type: object}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/graph/summary:
    get:
      operationId: graphSummary
      tags: [graph]
      summary: "A graph's size, and a sample of it"
      parameters:
        - {name: limit, in: query, schema: {type: integer, default: 100, maximum: 250}}
        - {$ref: "#/components/parameters/session_id"}
        - {$ref: "#/components/parameters/view"}
        - {$ref: "#/components/parameters/node_type"}
        - {$ref: "#/components/parameters/edge_type"}
        - {$ref: "#/components/parameters/event_type"}
        - {$ref: "#/components/parameters/actor"}
        - {$ref: "#/components/parameters/from"}
        - {$ref: "#/components/parameters/to"}
        - {$ref: "#/components/parameters/inferred"}
        - {$ref: "#/components/parameters/validity"}
        - {$ref: "#/components/parameters/as_of"}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [graph]
                properties:
                  graph:
                    type: object
                    required: [available, source, session_id, total_nodes, omitted_nodes, omitted_edges, coverage,
                      notes, nodes, edges, elements, census]
                    properties:
                      available: {type: boolean}
                      source: {type: string}
                      session_id: {type: string}
                      total_nodes: {type: integer}
                      omitted_nodes: {type: integer}
                      omitted_edges: {type: integer}
                      coverage: {$ref: "#/components/schemas/Coverage"}
                      notes: {type: array, items: {type: string}}
                      nodes: {type: integer}
                      edges: {type: integer}
                      elements:
                        type: object
                        required: [nodes, edges]
                        properties:
                          nodes: {type: array, items: {$ref: "#/components/schemas/GraphNode"}}
                          edges: {type: array, items: {$ref: "#/components/schemas/GraphEdge"}}
                      census: {$ref: "#/components/schemas/Census"}
        default: {$ref: "#/components/responses/Error"}
  /api/graph/neighborhood:
    get:
      operationId: neighborhood
      tags: [graph]
      summary: "What surrounds a node, the nearest first"
      parameters:
        - name: node_id
          in: query
          required: true
          description: "A node's id, an entity's name, or event:SESSION:SEQ."
          schema: {type: string}
        - {name: hops, in: query, schema: {type: integer, default: 1, maximum: 2}}
        - {name: limit, in: query, schema: {type: integer, default: 100, maximum: 250}}
        - {$ref: "#/components/parameters/session_id"}
        - {$ref: "#/components/parameters/view"}
        - {$ref: "#/components/parameters/node_type"}
        - {$ref: "#/components/parameters/edge_type"}
        - {$ref: "#/components/parameters/event_type"}
        - {$ref: "#/components/parameters/actor"}
        - {$ref: "#/components/parameters/from"}
        - {$ref: "#/components/parameters/to"}
        - {$ref: "#/components/parameters/inferred"}
        - {$ref: "#/components/parameters/validity"}
        - {$ref: "#/components/parameters/as_of"}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {type: object, required: [graph], properties: {graph: {$ref: "#/components/schemas/Subgraph"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/graph/search:
    get:
      operationId: graphSearch
      tags: [graph]
      summary: "Nodes by a part of their name, type, summary or path"
      parameters:
        - {name: q, in: query, required: true, description: Text to look for., schema: {type: string}}
        - {name: limit, in: query, schema: {type: integer, default: 50, maximum: 250}}
        - {$ref: "#/components/parameters/session_id"}
        - {$ref: "#/components/parameters/view"}
        - {$ref: "#/components/parameters/node_type"}
        - {$ref: "#/components/parameters/edge_type"}
        - {$ref: "#/components/parameters/event_type"}
        - {$ref: "#/components/parameters/actor"}
        - {$ref: "#/components/parameters/from"}
        - {$ref: "#/components/parameters/to"}
        - {$ref: "#/components/parameters/inferred"}
        - {$ref: "#/components/parameters/validity"}
        - {$ref: "#/components/parameters/as_of"}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {type: object, required: [graph], properties: {graph: {$ref: "#/components/schemas/Subgraph"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/graph/path-to-event:
    get:
      operationId: pathToEvent
      tags: [graph]
      summary: "A node, and the events that it comes from"
      parameters:
        - name: node_id
          in: query
          required: true
          description: "A node's id, an entity's name, or event:SESSION:SEQ."
          schema: {type: string}
        - {name: limit, in: query, schema: {type: integer, default: 50, maximum: 250}}
        - {$ref: "#/components/parameters/session_id"}
        - {$ref: "#/components/parameters/view"}
        - {$ref: "#/components/parameters/node_type"}
        - {$ref: "#/components/parameters/edge_type"}
        - {$ref: "#/components/parameters/event_type"}
        - {$ref: "#/components/parameters/actor"}
        - {$ref: "#/components/parameters/from"}
        - {$ref: "#/components/parameters/to"}
        - {$ref: "#/components/parameters/inferred"}
        - {$ref: "#/components/parameters/validity"}
        - {$ref: "#/components/parameters/as_of"}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {type: object, required: [graph], properties: {graph: {$ref: "#/components/schemas/Subgraph"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/checkout:
    get:
      operationId: checkout
      tags: [graph]
      summary: What the agent would recall for a question
      parameters:
        - {name: query, in: query, required: true, description: The question., schema: {type: string}}
        - {$ref: "#/components/parameters/session_id"}
        - {$ref: "#/components/parameters/as_of"}
        - {$ref: "#/components/parameters/ref"}
        - {$ref: "#/components/parameters/replay_from_seq"}
        - name: max_recent_events
          in: query
          description: How many recent events the prompt holds.
          schema: {type: integer, default: 20, maximum: 250}
        - {name: limit, in: query, description: How many facts., schema: {type: integer, default: 10, maximum: 50}}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [checkout]
                properties:
                  checkout:
                    type: [object, "null"]
                    required: [available, read_only, session_id, query, reconstruction, payload]
                    properties:
                      available: {type: boolean}
                      read_only: {type: boolean}
                      session_id: {type: string}
                      query: {type: string}
                      reconstruction: {type: string}
                      payload: {$ref: "#/components/schemas/Checkout"}
        default: {$ref: "#/components/responses/Error"}
  /api/checkout/handoff:
    get:
      operationId: handoff
      tags: [graph]
      summary: A checkout's prompt
      parameters:
        - {name: query, in: query, required: true, description: The question., schema: {type: string}}
        - {$ref: "#/components/parameters/session_id"}
        - {$ref: "#/components/parameters/as_of"}
        - {$ref: "#/components/parameters/ref"}
        - {$ref: "#/components/parameters/replay_from_seq"}
        - name: max_recent_events
          in: query
          description: How many recent events the prompt holds.
          schema: {type: integer, default: 20, maximum: 250}
        - {name: limit, in: query, description: How many facts., schema: {type: integer, default: 10, maximum: 50}}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200": {description: OK, content: {text/markdown: {schema: {type: string}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/stats:
    get:
      operationId: stats
      tags: [memories]
      summary: Counts of memories
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [total, collection_counts, type_distribution, top_projects, timeline_90d,
                  sensitivity_breakdown, recent, partial, notes, problems]
                properties:
                  total: {type: integer}
                  collection_counts: {type: object, additionalProperties: {type: [integer, "null"]}}
                  type_distribution: {type: object, additionalProperties: {type: integer}}
                  top_projects:
                    type: array
                    items:
                      type: object
                      required: [project, count]
                      properties: {project: {type: string}, count: {type: integer}}
                  timeline_90d:
                    type: array
                    items:
                      type: object
                      required: [date, count]
                      properties: {date: {type: string, format: date}, count: {type: integer}}
                  sensitivity_breakdown: {type: object, additionalProperties: {type: integer}}
                  recent: {type: array, items: {$ref: "#/components/schemas/Memory"}}
                  partial: {type: boolean}
                  notes: {type: array, items: {type: string}}
                  problems: {type: array, items: {$ref: "#/components/schemas/Problem"}}
        default: {$ref: "#/components/responses/Error"}
  /api/memories:
    get:
      operationId: memories
      tags: [memories]
      summary: "Memories, the newest first"
      parameters:
        - {$ref: "#/components/parameters/collection"}
        - {$ref: "#/components/parameters/type"}
        - {$ref: "#/components/parameters/project"}
        - {$ref: "#/components/parameters/tags"}
        - {name: sensitivity, in: query, description: Only this level., schema: {type: string}}
        - {$ref: "#/components/parameters/after"}
        - {$ref: "#/components/parameters/before"}
        - {name: limit, in: query, schema: {type: integer, default: 50, maximum: 200}}
        - {$ref: "#/components/parameters/cursor"}
        - {name: page, in: query, description: "Reaches the first 5,000 memories.", schema: {type: integer}}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [memories, total, page, has_more, next_cursor, partial, notes, problems]
                properties:
                  memories: {type: array, items: {$ref: "#/components/schemas/Memory"}}
                  total: {type: integer}
                  page: {type: [integer, "null"]}
                  has_more: {type: boolean}
                  next_cursor: {type: [string, "null"]}
                  partial: {type: boolean}
                  notes: {type: array, items: {type: string}}
                  problems: {type: array, items: {$ref: "#/components/schemas/Problem"}}
        default: {$ref: "#/components/responses/Error"}
  "/api/memories/{collection}/{id}":
    get:
      operationId: memory
      tags: [memories]
      summary: "One memory, those like it, and its history"
      parameters:
        - {name: collection, in: path, required: true, schema: {type: string}}
        - {name: id, in: path, required: true, schema: {type: string}}
        - {name: similar, in: query, schema: {type: integer, default: 5, maximum: 50}}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [memory, similar, history, linked, notes, problems]
                properties:
                  memory: {$ref: "#/components/schemas/Memory"}
                  similar: {type: array, items: {$ref: "#/components/schemas/SearchResult"}}
                  history: {anyOf: [{$ref: "#/components/schemas/History"}, {type: "null"}]}
                  linked: {type: boolean}
                  notes: {type: array, items: {type: string}}
                  problems: {type: array, items: {$ref: "#/components/schemas/Problem"}}
        default: {$ref: "#/components/responses/Error"}
  /api/search:
    get:
      operationId: search
      tags: [memories]
      summary: "Searches memories by meaning, or else by keywords"
      parameters:
        - {name: query, in: query, required: true, description: The question., schema: {type: string}}
        - {$ref: "#/components/parameters/collections"}
        - {name: score_threshold, in: query, description: The least score., schema: {type: number}}
        - {name: max_results, in: query, schema: {type: integer, default: 50, maximum: 200}}
        - {name: max_sensitivity, in: query, description: The highest level to include., schema: {type: string}}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Search"}}}}
        default: {$ref: "#/components/responses/Error"}
    post:
      operationId: searchByPost
      tags: [memories]
      summary: "The same, with the question kept out of the address"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [query]
              properties:
                query: {type: string}
                collections: {type: array, items: {type: string}}
                score_threshold: {type: number}
                max_results: {type: integer}
                max_sensitivity: {type: string}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Search"}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/graph-data:
    get:
      operationId: links
      tags: [memories]
      summary: Memories and the links between them
      parameters:
        - {$ref: "#/components/parameters/types"}
        - {$ref: "#/components/parameters/project"}
        - {name: min_link_strength, in: query, description: From 0 to 1., schema: {type: number}}
        - {name: max_nodes, in: query, schema: {type: integer, maximum: 500}}
        - {name: unlinked, in: query, description: false leaves out memories with no link., schema: {type: boolean}}
        - {$ref: "#/components/parameters/collection"}
        - {name: focus, in: query, description: The id of a memory in the collection., schema: {type: string}}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [source, nodes, edges, total_nodes, truncated, notes]
                properties:
                  source: {type: string}
                  nodes:
                    type: array
                    items:
                      type: object
                      required: [id, memory_id, collection, label, entity, type, project, recall_count, timestamp,
                        sensitivity]
                      properties:
                        id: {type: string}
                        memory_id: {type: string}
                        collection: {type: string}
                        label: {type: string}
                        entity: {type: boolean}
                        type: {type: [string, "null"]}
                        project: {type: [string, "null"]}
                        recall_count: {type: [integer, "null"]}
                        timestamp: {type: [string, "null"], format: date-time}
                        sensitivity: {type: string, enum: [public, internal, confidential, restricted]}
                  edges:
                    type: array
                    items:
                      type: object
                      required: [source, target, strength, relation_type]
                      properties:
                        source: {type: string}
                        target: {type: string}
                        strength: {type: [number, "null"]}
                        relation_type: {type: [string, "null"]}
                  total_nodes: {type: integer}
                  truncated: {type: boolean}
                  notes: {type: array, items: {type: string}}
        default: {$ref: "#/components/responses/Error"}
  /api/analytics:
    get:
      operationId: analytics
      tags: [memories]
      summary: "Distributions, and a map of the vectors"
      parameters:
        - {name: map, in: query, description: SOURCE/COLLECTION., schema: {type: string}}
        - {name: sample, in: query, schema: {type: integer, default: 500, maximum: 2000}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [total, daily, projects, types_by_project, sensitivity_by_type, recalls, tags, map, partial,
                  notes, problems]
                properties:
                  total: {type: integer}
                  daily: {$ref: "#/components/schemas/Histogram"}
                  projects: {$ref: "#/components/schemas/Bars"}
                  types_by_project: {type: object, additionalProperties: {$ref: "#/components/schemas/Bars"}}
                  sensitivity_by_type:
                    type: object
                    additionalProperties: {type: object, additionalProperties: {type: integer}}
                  recalls: {$ref: "#/components/schemas/Bars"}
                  tags: {$ref: "#/components/schemas/Bars"}
                  map: {anyOf: [{$ref: "#/components/schemas/VectorMap"}, {type: "null"}]}
                  partial: {type: boolean}
                  notes: {type: array, items: {type: string}}
                  problems: {type: array, items: {$ref: "#/components/schemas/Problem"}}
        default: {$ref: "#/components/responses/Error"}
  /api/contacts:
    get:
      operationId: contacts
      tags: [memories]
      summary: "Contacts, with their addresses masked"
      parameters:
        - {$ref: "#/components/parameters/q"}
        - {name: org, in: query, description: Only this organization., schema: {type: string}}
        - {name: role, in: query, description: Only this role., schema: {type: string}}
        - {$ref: "#/components/parameters/tags"}
        - {$ref: "#/components/parameters/after"}
        - {$ref: "#/components/parameters/before"}
        - {name: limit, in: query, schema: {type: integer, default: 50, maximum: 500}}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [contacts, total, next_cursor, after, before, sources, notes]
                properties:
                  contacts: {type: array, items: {$ref: "#/components/schemas/Contact"}}
                  total: {type: integer}
                  next_cursor: {type: [string, "null"]}
                  after: {type: [string, "null"], format: date-time}
                  before: {type: [string, "null"], format: date-time}
                  sources: {type: array, items: {type: string}}
                  notes: {type: array, items: {type: string}}
        default: {$ref: "#/components/responses/Error"}
  "/api/contacts/{id}":
    get:
      operationId: contact
      tags: [memories]
      summary: "One contact, and the memories that mention it"
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [contact, memories, more_memories, notes, problems]
                properties:
                  contact: {$ref: "#/components/schemas/Contact"}
                  memories: {type: [array, "null"], items: {$ref: "#/components/schemas/Memory"}}
                  more_memories: {type: boolean}
                  notes: {type: array, items: {type: string}}
                  problems: {type: array, items: {$ref: "#/components/schemas/Problem"}}
        default: {$ref: "#/components/responses/Error"}
  "/api/contacts/{id}/reveal-email":
    post:
      operationId: revealEmail
      tags: [memories]
      summary: "A contact's address, once the request is recorded"
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/source"}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {type: object, required: [email], properties: {email: {type: string}}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/decisions:
    get:
      operationId: auditRecords
      tags: [memories]
      summary: "Audit records, the newest first"
      parameters:
        - {$ref: "#/components/parameters/event_type"}
        - {$ref: "#/components/parameters/operator"}
        - {$ref: "#/components/parameters/outcome"}
        - {$ref: "#/components/parameters/after"}
        - {$ref: "#/components/parameters/before"}
        - {name: limit, in: query, schema: {type: integer, default: 50, maximum: 500}}
        - {$ref: "#/components/parameters/cursor"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [decisions, total, next_cursor, after, before, event_types, operators, outcomes, partial,
                  notes, problems]
                properties:
                  decisions: {type: array, items: {$ref: "#/components/schemas/AuditRecord"}}
                  total: {type: integer}
                  next_cursor: {type: [string, "null"]}
                  after: {type: [string, "null"], format: date-time}
                  before: {type: [string, "null"], format: date-time}
                  event_types: {type: array, items: {type: string}}
                  operators: {type: array, items: {type: string}}
                  outcomes: {type: array, items: {type: string}}
                  partial: {type: boolean}
                  notes: {type: array, items: {type: string}}
                  problems: {type: array, items: {$ref: "#/components/schemas/Problem"}}
        default: {$ref: "#/components/responses/Error"}
  /api/export/decisions:
    get:
      operationId: auditCsv
      tags: [memories]
      summary: Every matching audit record
      parameters:
        - {$ref: "#/components/parameters/event_type"}
        - {$ref: "#/components/parameters/operator"}
        - {$ref: "#/components/parameters/outcome"}
        - {$ref: "#/components/parameters/after"}
        - {$ref: "#/components/parameters/before"}
      responses:
        "200": {description: OK, content: {text/csv: {schema: {type: string}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/services:
    get:
      operationId: firstService
      tags: [services]
      summary: The first service's status
      parameters:
        - {name: section, in: query, description: One of the sections that the answer lists., schema: {type: string}}
        - {name: item, in: query, description: A row of the section., schema: {type: string}}
        - {name: level, in: query, description: "The least level, in the section logs.", schema: {type: string}}
        - {name: category, in: query, description: "Only this category, in the section logs.", schema: {type: string}}
        - {name: limit, in: query, schema: {type: integer, default: 100, maximum: 1000}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Service"}}}}
        default: {$ref: "#/components/responses/Error"}
  "/api/services/{source}":
    get:
      operationId: service
      tags: [services]
      summary: A service's status
      parameters:
        - {name: source, in: path, required: true, schema: {type: string}}
        - {name: section, in: query, description: One of the sections that the answer lists., schema: {type: string}}
        - {name: item, in: query, description: A row of the section., schema: {type: string}}
        - {name: level, in: query, description: "The least level, in the section logs.", schema: {type: string}}
        - {name: category, in: query, description: "Only this category, in the section logs.", schema: {type: string}}
        - {name: limit, in: query, schema: {type: integer, default: 100, maximum: 1000}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Service"}}}}
        default: {$ref: "#/components/responses/Error"}
components:
  securitySchemes: {token: {type: http, scheme: bearer}}
  parameters:
    actor: {name: actor, in: query, description: Only what this actor did., schema: {type: string}}
    after: {name: after, in: query, description: "A date or a time, inclusive.", schema: {type: string}}
    as_of: {name: as_of, in: query, description: A seq or a time., schema: {type: string}}
    at: {name: at, in: query, description: "A moment of the replay, as /moments lists them.", schema: {type: string}}
    before: {name: before, in: query, description: "A date or a time, exclusive.", schema: {type: string}}
    collection: {name: collection, in: query, description: Only this collection., schema: {type: string}}
    collections:
      name: collections
      in: query
      description: "Comma-separated, and quoted as in CSV."
      schema: {type: string}
    cursor: {name: cursor, in: query, description: The next_cursor of the page before., schema: {type: string}}
    edge_type: {name: edge_type, in: query, description: Only edges of this type., schema: {type: string}}
    event_type: {name: event_type, in: query, description: Only what has this type of event., schema: {type: string}}
    from: {name: from, in: query, description: "A date or a time, inclusive.", schema: {type: string}}
    inferred:
      name: inferred
      in: query
      description: "Only inferred edges, or only stated ones."
      schema: {type: boolean}
    model: {name: model, in: query, description: Only calls to this model., schema: {type: string}}
    node: {name: node, in: query, description: The id of a task node., schema: {type: string}}
    node_type: {name: node_type, in: query, description: Only nodes of this type., schema: {type: string}}
    operator: {name: operator, in: query, description: Only this operator., schema: {type: string}}
    outcome: {name: outcome, in: query, description: Only this outcome., schema: {type: string}}
    project: {name: project, in: query, description: Only this project., schema: {type: string}}
    q: {name: q, in: query, description: Text to look for., schema: {type: string}}
    ref: {name: ref, in: query, description: A named point of the log to check out., schema: {type: string}}
    replay_from_seq:
      name: replay_from_seq
      in: query
      description: Where the replay of recent events starts.
      schema: {type: integer}
    session_id: {name: session_id, in: query, description: One log or run., schema: {type: string}}
    source:
      name: source
      in: query
      description: "The id of a source. Without it, an id that several sources have means the first."
      schema: {type: string}
    step: {name: step, in: query, description: "A moment of the replay, counted from 1.", schema: {type: integer}}
    tags:
      name: tags
      in: query
      description: "Comma-separated, and quoted as in CSV. All must be present."
      schema: {type: string}
    thread: {name: thread, in: query, description: Only this thread., schema: {type: string}}
    to: {name: to, in: query, description: "A date or a time, exclusive.", schema: {type: string}}
    type: {name: type, in: query, description: Only this type., schema: {type: string}}
    types: {name: types, in: query, description: "Comma-separated, and quoted as in CSV.", schema: {type: string}}
    validity: {name: validity, in: query, description: "current, historical or all.", schema: {type: string}}
    view:
      name: view
      in: query
      description: "memory, provenance, temporal, lifecycle, retrieval or all."
      schema: {type: string}
  responses:
    Error:
      description: A refusal or a failure
      content: {application/json: {schema: {$ref: "#/components/schemas/Error"}}}
  schemas:
    Activity:
      type: object
      required: [at, node_id, outcome, text]
      properties:
        at: {type: [string, "null"], format: date-time}
        node_id: {type: [string, "null"]}
        outcome: {type: string, enum: [info, success, warning, failure]}
        text: {type: string}
    Allowance:
      type: object
      required: [used, limit]
      properties: {used: {type: [number, "null"]}, limit: {type: [number, "null"]}}
    AuditRecord:
      type: object
      required: [id, source, collection, timestamp, event_type, decision, context, operator, outcome]
      properties:
        id: {type: string}
        source: {type: string}
        collection: {type: string}
        timestamp: {type: [string, "null"], format: date-time}
        event_type: {type: [string, "null"]}
        decision: {type: [string, "null"]}
        context: {type: object, additionalProperties: {type: string}}
        operator: {type: [string, "null"]}
        outcome: {type: [string, "null"]}
    Bars:
      type: object
      required: [bars]
      properties:
        bars:
          type: array
          items: {type: object, required: [name, count], properties: {name: {type: string}, count: {type: integer}}}
    Budget:
      type: object
      required: [steps, cost_usd, revisions, remaining]
      properties:
        steps: {$ref: "#/components/schemas/Allowance"}
        cost_usd: {$ref: "#/components/schemas/Allowance"}
        revisions: {$ref: "#/components/schemas/Allowance"}
        remaining: {type: object, additionalProperties: {type: integer}}
    Cell:
      type: object
      required: [kind, value, tone, item]
      properties:
        kind: {type: string, enum: [text, code, prose, output, number, share, millis, time, status]}
        value: {}
        tone: {type: string, enum: [good, busy, warn, bad, neutral]}
        item: {type: [string, "null"]}
    Census:
      type: object
      required: [events, missing_chain_links, entity_types, relation_types]
      properties:
        events: {type: integer}
        missing_chain_links: {type: integer}
        entity_types: {type: array, items: {type: string}}
        relation_types: {type: array, items: {type: string}}
    Chain:
      type: object
      required: [state, fault, bad_lines, bad_line_count, pending_line, percent_read]
      properties:
        state: {type: string, enum: [verifying, intact, unsealed, broken]}
        fault: {anyOf: [{$ref: "#/components/schemas/ChainFault"}, {type: "null"}]}
        bad_lines: {type: array, items: {$ref: "#/components/schemas/ChainFault"}}
        bad_line_count: {type: integer}
        pending_line: {type: [integer, "null"]}
        percent_read: {type: integer}
    ChainFault:
      type: object
      required: [seq, line, code, cause]
      properties: {seq: {type: integer}, line: {type: integer}, code: {type: string}, cause: {type: string}}
    Charter:
      type: object
      required: [scope, max_modules, max_files, max_revisions, language]
      properties:
        scope: {type: string}
        max_modules: {type: [integer, "null"]}
        max_files: {type: [integer, "null"]}
        max_revisions: {type: [integer, "null"]}
        language: {type: [string, "null"]}
    Check:
      type: object
      required: [name, result, detail]
      properties:
        name: {type: string}
        result: {type: string, enum: [passed, failed, skipped]}
        detail: {type: [string, "null"]}
    Checkout:
      type: object
      required: [session_id, query, prompt, ref, as_of_seq, working_set, warnings, compacted, replay_event_count,
        current_facts, evidence, provenance, retention, quality, guidance, diagnostics, context_counts, assembly_policy,
        lanes, notes]
      properties:
        session_id: {type: string}
        query: {type: string}
        prompt: {type: string}
        ref:
          type: [object, "null"]
          required: [name, session_id, target_seq, target_hash, ref_type, updated_at]
          properties:
            name: {type: string}
            session_id: {type: string}
            target_seq: {type: integer}
            target_hash: {type: [string, "null"]}
            ref_type: {type: [string, "null"]}
            updated_at: {type: string, format: date-time}
        as_of_seq: {type: [integer, "null"]}
        working_set: {$ref: "#/components/schemas/WorkingSet"}
        warnings: {type: array, items: {type: string}}
        compacted: {type: boolean}
        replay_event_count: {type: integer}
        current_facts: {type: array, items: {$ref: "#/components/schemas/CheckoutContext"}}
        evidence: {type: array, items: {$ref: "#/components/schemas/CheckoutContext"}}
        provenance: {type: array, items: {$ref: "#/components/schemas/CheckoutContext"}}
        retention:
          type: object
          required: [policy, superseded_contexts_excluded]
          properties: {policy: {type: string}, superseded_contexts_excluded: {type: integer}}
        quality: {$ref: "#/components/schemas/Quality"}
        guidance: {$ref: "#/components/schemas/Guidance"}
        diagnostics: {$ref: "#/components/schemas/Diagnostics"}
        context_counts: {type: object, additionalProperties: {type: integer}}
        assembly_policy: {type: object}
        lanes: {$ref: "#/components/schemas/Lanes"}
        notes: {type: array, items: {type: string}}
    CheckoutContext:
      type: object
      required: [content, source, score, citation, valid_from, valid_to, source_lane, entity_name, entity_type,
        score_explanation, event_seq, event_hash, trust, untrusted, node_id, type, preview, summary_event_seq]
      properties:
        content: {type: string}
        source: {type: string}
        score: {type: [number, "null"]}
        citation: {type: [string, "null"]}
        valid_from: {type: [string, "null"], format: date-time}
        valid_to: {type: [string, "null"], format: date-time}
        source_lane: {type: string, enum: [verbatim, graph, packet_memory]}
        entity_name: {type: [string, "null"]}
        entity_type: {type: [string, "null"]}
        score_explanation:
          type: object
          required: [text, terms, inferred_trust]
          properties:
            text: {type: string}
            terms:
              type: array
              items:
                type: object
                required: [term, count, passages, score]
                properties:
                  term: {type: string}
                  count: {type: integer}
                  passages: {type: integer}
                  score: {type: [number, "null"]}
            inferred_trust: {type: [number, "null"]}
        event_seq: {type: [integer, "null"]}
        event_hash: {type: [string, "null"]}
        trust: {anyOf: [{type: string, enum: [verified, unsealed, untrusted]}, {type: "null"}]}
        untrusted: {type: boolean}
        node_id: {type: [string, "null"]}
        type: {type: string}
        preview: {type: string}
        summary_event_seq: {type: [integer, "null"]}
    Checkup:
      type: object
      required: [findings, runs, logs, sources]
      properties:
        findings: {type: array, items: {$ref: "#/components/schemas/Finding"}}
        runs:
          type: array
          items:
            type: object
            required: [session, nodes]
            properties: {session: {$ref: "#/components/schemas/Run"}, nodes: {$ref: "#/components/schemas/NodeCounts"}}
        logs: {type: integer}
        sources: {type: array, items: {$ref: "#/components/schemas/SourceStatus"}}
    Citation:
      type: object
      required: [text, state, hash, event]
      properties:
        text: {type: string}
        state: {type: string, enum: [matches, unchecked, hash_mismatch, not_found]}
        hash: {type: string}
        event: {anyOf: [{$ref: "#/components/schemas/Event"}, {type: "null"}]}
    Collection:
      type: object
      required: [source, name, count, holds_memories, description]
      properties:
        source: {type: string}
        name: {type: string}
        count: {type: [integer, "null"]}
        holds_memories: {type: boolean}
        description: {type: string}
    ComparedRun:
      type: object
      required: [session, nodes, retries, usage, findings, notes]
      properties:
        session: {$ref: "#/components/schemas/Run"}
        nodes: {$ref: "#/components/schemas/NodeCounts"}
        retries: {type: [integer, "null"]}
        usage: {anyOf: [{$ref: "#/components/schemas/Usage"}, {type: "null"}]}
        findings: {type: array, items: {$ref: "#/components/schemas/Finding"}}
        notes: {type: array, items: {type: string}}
    Contact:
      type: object
      required: [id, source, name, organization, role, email, last_contact, tags, notes, created_at]
      properties:
        id: {type: string}
        source: {type: string}
        name: {type: [string, "null"]}
        organization: {type: [string, "null"]}
        role: {type: [string, "null"]}
        email: {type: [string, "null"]}
        last_contact: {type: [string, "null"], format: date-time}
        tags: {type: array, items: {type: string}}
        notes: {type: [string, "null"]}
        created_at: {type: [string, "null"], format: date-time}
    Coverage:
      type: object
      required: [first_seq, latest_seq, latest_hash, knows_actors, notes]
      properties:
        first_seq: {type: integer}
        latest_seq: {type: integer}
        latest_hash: {type: [string, "null"]}
        knows_actors: {type: boolean}
        notes: {type: array, items: {type: string}}
    Decision:
      type: object
      required: [id, at, node_id, outcome, label, summary, facts, nodes, files, checks, evidence]
      properties:
        id: {type: string}
        at: {type: [string, "null"], format: date-time}
        node_id: {type: [string, "null"]}
        outcome: {type: string, enum: [info, success, warning, failure]}
        label: {type: string}
        summary: {type: string}
        facts: {type: object, additionalProperties: {type: string}}
        nodes: {type: array, items: {type: string}}
        files: {type: array, items: {type: string}}
        checks: {type: array, items: {$ref: "#/components/schemas/Check"}}
        evidence: {type: [string, "null"]}
    Dependency: {type: object, required: [from, to], properties: {from: {type: string}, to: {type: string}}}
    Diagnostics:
      type: object
      required: [source_lanes, citation_count, current_citation_count, current_fact_count, superseded_contexts_excluded,
        warning_count, feedback_recommended, feedback_tool, feedback_reason, evidence_plan, evidence_plan_status,
        inferred_context, synthesis, recall]
      properties:
        source_lanes: {type: object, additionalProperties: {type: integer}}
        citation_count: {type: integer}
        current_citation_count: {type: integer}
        current_fact_count: {type: integer}
        superseded_contexts_excluded: {type: integer}
        warning_count: {type: integer}
        feedback_recommended: {type: boolean}
        feedback_tool: {type: string}
        feedback_reason: {type: string}
        evidence_plan:
          type: object
          required: [mode, reasons, source_lane_slots, required_source_groups]
          properties:
            mode: {type: string}
            reasons: {type: array, items: {type: string}}
            source_lane_slots: {type: integer}
            required_source_groups: {type: integer}
        evidence_plan_status:
          type: [object, "null"]
          required: [required_source_groups, observed_source_groups, satisfied]
          properties:
            required_source_groups: {type: integer}
            observed_source_groups: {type: integer}
            satisfied: {type: boolean}
        inferred_context:
          type: [object, "null"]
          required: [context_count, average_trust]
          properties: {context_count: {type: integer}, average_trust: {type: [number, "null"]}}
        synthesis: {anyOf: [{$ref: "#/components/schemas/Synthesis"}, {type: "null"}]}
        recall:
          type: object
          required: [candidate_count, pool_size]
          properties: {candidate_count: {type: integer}, pool_size: {type: integer}}
    Diff:
      type: object
      required: [blocks, added, removed, labels]
      properties:
        blocks:
          type: array
          items:
            type: object
            required: [kind, before, after, hidden]
            properties:
              kind: {type: string, enum: [same, changed, folded]}
              before: {type: array, items: {$ref: "#/components/schemas/DiffLine"}}
              after: {type: array, items: {$ref: "#/components/schemas/DiffLine"}}
              hidden: {type: integer}
        added: {type: integer}
        removed: {type: integer}
        labels: {type: array, items: {type: string}}
    DiffLine:
      type: object
      required: [number, pieces]
      properties:
        number: {type: integer}
        pieces:
          type: array
          items: {type: object, required: [text, changed], properties: {text: {type: string}, changed: {type: boolean}}}
    EnergyReading:
      type: object
      required: [number, at, total, components]
      properties:
        number: {type: integer}
        at: {type: [string, "null"], format: date-time}
        total: {type: [number, "null"]}
        components: {type: object, additionalProperties: {type: [number, "null"]}}
    EnergyThreshold:
      type: object
      required: [value, assumed]
      properties: {value: {type: [number, "null"]}, assumed: {type: boolean}}
    EnergyTrend:
      type: object
      required: [id, state, interrupted, recent_energy, verdict]
      properties:
        id: {type: string}
        state: {type: string, enum: [queued, in_progress, completed, failed, superseded, unknown]}
        interrupted: {type: boolean}
        recent_energy: {type: array, items: {type: [number, "null"]}}
        verdict: {type: string, enum: [stable, converging, oscillating, diverging, flat, undecided]}
    Error: {type: object, required: [error, message], properties: {error: {type: string}, message: {type: string}}}
    Event:
      type: object
      required: [session_id, source, seq, hash, timestamp, at, type, actor, thread, summary, preview, trust,
        integrity_ok]
      properties:
        session_id: {type: string}
        source: {type: string}
        seq: {type: integer}
        hash: {type: [string, "null"]}
        timestamp: {type: string}
        at: {type: [string, "null"], format: date-time}
        type: {type: string}
        actor: {type: string}
        thread: {type: string}
        summary: {type: string}
        preview: {type: string}
        trust: {type: string, enum: [verified, unsealed, untrusted]}
        integrity_ok: {type: [boolean, "null"]}
    Evidence:
      type: object
      required: [seq, hash, citation, trust, type, actor, at, preview, warnings]
      properties:
        seq: {type: integer}
        hash: {type: [string, "null"]}
        citation: {type: [string, "null"]}
        trust: {anyOf: [{type: string, enum: [verified, unsealed, untrusted]}, {type: "null"}]}
        type: {type: [string, "null"]}
        actor: {type: [string, "null"]}
        at: {type: [string, "null"], format: date-time}
        preview: {type: [string, "null"]}
        warnings: {type: array, items: {type: string}}
    Excerpt:
      type: object
      required: [text, length, cut]
      properties: {text: {type: string}, length: {type: integer}, cut: {type: boolean}}
    Finding:
      type: object
      required: [kind, severity, source, session_id, node_id, message, link]
      properties:
        kind: {type: string}
        severity: {type: string, enum: [info, warning, error]}
        source: {type: string}
        session_id: {type: [string, "null"]}
        node_id: {type: [string, "null"]}
        message: {type: string}
        link: {type: string}
    GraphEdge:
      type: object
      required: [id, source, target, label, type, inferred, confidence, inference_method, valid_from, valid_to,
        explanation, evidence, warnings, properties]
      properties:
        id: {type: string}
        source: {type: string}
        target: {type: string}
        label: {type: string}
        type: {type: string}
        inferred: {type: boolean}
        confidence: {type: [number, "null"]}
        inference_method: {type: [string, "null"]}
        valid_from: {type: [string, "null"], format: date-time}
        valid_to: {type: [string, "null"], format: date-time}
        explanation: {type: [string, "null"]}
        evidence: {anyOf: [{$ref: "#/components/schemas/Evidence"}, {type: "null"}]}
        warnings: {type: array, items: {type: string}}
        properties: {type: object}
    GraphNode:
      type: object
      required: [id, label, labels, kind, type, summary, valid_from, valid_to, evidence, warnings, properties]
      properties:
        id: {type: string}
        label: {type: string}
        labels: {type: array, items: {type: string}}
        kind: {type: string}
        type: {type: string}
        summary: {type: [string, "null"]}
        valid_from: {type: [string, "null"], format: date-time}
        valid_to: {type: [string, "null"], format: date-time}
        evidence: {anyOf: [{$ref: "#/components/schemas/Evidence"}, {type: "null"}]}
        warnings: {type: array, items: {type: string}}
        properties: {type: object}
    Guidance:
      type: object
      required: [trust, ignore, synthesis, recommended_next_call, feedback]
      properties:
        trust: {type: array, items: {type: string}}
        ignore: {type: array, items: {type: string}}
        synthesis: {anyOf: [{$ref: "#/components/schemas/Synthesis"}, {type: "null"}]}
        recommended_next_call: {type: object, additionalProperties: {type: string}}
        feedback:
          type: object
          required: [tool, when, payloads]
          properties: {tool: {type: string}, when: {type: string}, payloads: {type: array, items: {type: object}}}
    Histogram:
      type: object
      required: [total, period_seconds, bars]
      properties:
        total: {type: integer}
        period_seconds: {type: integer}
        bars:
          type: array
          items:
            type: object
            required: [from, to, count]
            properties:
              from: {type: string, format: date-time}
              to: {type: string, format: date-time}
              count: {type: integer}
    History:
      type: object
      required: [changes, timeline]
      properties:
        changes: {$ref: "#/components/schemas/HistoryPart"}
        timeline: {$ref: "#/components/schemas/HistoryPart"}
    HistoryPart:
      type: object
      required: [entries, notes, problem]
      properties:
        entries: {type: array, items: {}}
        notes: {type: array, items: {type: string}}
        problem: {type: [string, "null"]}
    Hit:
      type: object
      required: [source, title, context, link]
      properties: {source: {type: string}, title: {type: string}, context: {type: string}, link: {type: string}}
    Lanes:
      type: object
      required: [verbatim, graph, packet_memory]
      properties:
        verbatim: {type: array, items: {$ref: "#/components/schemas/CheckoutContext"}}
        graph: {type: array, items: {$ref: "#/components/schemas/CheckoutContext"}}
        packet_memory: {type: array, items: {$ref: "#/components/schemas/CheckoutContext"}}
    LedgerIntegrity:
      type: object
      required: [events, head, problem, read, skipped, broken]
      properties:
        events: {type: integer}
        head: {type: [string, "null"]}
        problem: {type: [string, "null"]}
        read: {type: object, additionalProperties: {type: integer}}
        skipped: {type: object, additionalProperties: {type: integer}}
        broken: {type: boolean}
    Log:
      type: object
      required: [session_id, source, kind, status, path, event_count, latest_seq, latest_hash, latest_type,
        latest_actor, latest_timestamp, integrity_ok, integrity_reason, integrity, started_at, last_activity_at,
        threads, actors, capture, memory_use, notes]
      properties:
        session_id: {type: string}
        source: {type: string}
        kind: {type: string}
        status: {type: string, enum: [verifying, intact, unsealed, broken]}
        path: {type: string}
        event_count: {type: integer}
        latest_seq: {type: [integer, "null"]}
        latest_hash: {type: [string, "null"]}
        latest_type: {type: [string, "null"]}
        latest_actor: {type: [string, "null"]}
        latest_timestamp: {type: [string, "null"]}
        integrity_ok: {type: [boolean, "null"]}
        integrity_reason: {type: [string, "null"]}
        integrity: {$ref: "#/components/schemas/Chain"}
        started_at: {type: [string, "null"], format: date-time}
        last_activity_at: {type: [string, "null"], format: date-time}
        threads: {$ref: "#/components/schemas/Names"}
        actors: {$ref: "#/components/schemas/Names"}
        capture: {type: array, items: {$ref: "#/components/schemas/Tally"}}
        memory_use: {anyOf: [{$ref: "#/components/schemas/MemoryUse"}, {type: "null"}]}
        notes: {type: array, items: {type: string}}
    LogProfile:
      type: object
      required: [types, actors, threads, capture, memory_use]
      properties:
        types: {$ref: "#/components/schemas/Names"}
        actors: {$ref: "#/components/schemas/Names"}
        threads: {$ref: "#/components/schemas/Names"}
        capture: {type: array, items: {$ref: "#/components/schemas/Tally"}}
        memory_use: {anyOf: [{$ref: "#/components/schemas/MemoryUse"}, {type: "null"}]}
    LogTail:
      type: object
      required: [lines, matching, read, categories, notes]
      properties:
        lines:
          type: array
          items:
            type: object
            required: [timestamp, level, category, message, details, withheld]
            properties:
              timestamp: {type: [string, "null"], format: date-time}
              level: {type: string, enum: [debug, info, warn, error]}
              category: {type: string}
              message: {type: string}
              details: {type: object, additionalProperties: {type: string}}
              withheld: {type: integer}
        matching: {type: integer}
        read: {type: integer}
        categories: {type: array, items: {type: string}}
        notes: {type: array, items: {type: string}}
    LogsPanel:
      type: object
      required: [session_count, total_events, broken, shown, histogram, skipped, projections]
      properties:
        session_count: {type: integer}
        total_events: {type: integer}
        broken: {type: integer}
        shown: {type: array, items: {$ref: "#/components/schemas/Log"}}
        histogram: {$ref: "#/components/schemas/Histogram"}
        skipped: {type: array, items: {$ref: "#/components/schemas/SkippedFile"}}
        projections: {type: array, items: {$ref: "#/components/schemas/ProjectionLag"}}
    MapPoint:
      type: object
      required: [id, preview, type, x, "y"]
      properties:
        id: {type: string}
        preview: {type: string}
        type: {type: [string, "null"]}
        x: {type: [number, "null"]}
        "y": {type: [number, "null"]}
    MemoriesPanel:
      type: object
      required: [total, collections, types, projects, levels, days, newest, partial, notes]
      properties:
        total: {type: integer}
        collections: {type: array, items: {$ref: "#/components/schemas/Collection"}}
        types: {$ref: "#/components/schemas/Bars"}
        projects: {$ref: "#/components/schemas/Bars"}
        levels: {$ref: "#/components/schemas/Bars"}
        days: {$ref: "#/components/schemas/Histogram"}
        newest: {type: array, items: {$ref: "#/components/schemas/Memory"}}
        partial: {type: boolean}
        notes: {type: array, items: {type: string}}
    Memory:
      type: object
      required: [id, source, collection, content, cut, type, project, tags, timestamp, sensitivity, sensitivity_stated,
        recall_count, metadata]
      properties:
        id: {type: string}
        source: {type: string}
        collection: {type: string}
        content: {type: string}
        cut: {type: boolean}
        type: {type: [string, "null"]}
        project: {type: [string, "null"]}
        tags: {type: array, items: {type: string}}
        timestamp: {type: [string, "null"], format: date-time}
        sensitivity: {type: string, enum: [public, internal, confidential, restricted]}
        sensitivity_stated: {type: boolean}
        recall_count: {type: [integer, "null"]}
        metadata: {type: object}
    MemoryPersistence:
      type: object
      required: [session_id, latest_seq, last_bootstrap_seq, last_checkout_seq, last_feedback_seq, last_reminder_seq,
        last_memory_use_seq, events_since_memory_use, stale_event_threshold, stale, warning]
      properties:
        session_id: {type: string}
        latest_seq: {type: integer}
        last_bootstrap_seq: {type: [integer, "null"]}
        last_checkout_seq: {type: [integer, "null"]}
        last_feedback_seq: {type: [integer, "null"]}
        last_reminder_seq: {type: [integer, "null"]}
        last_memory_use_seq: {type: [integer, "null"]}
        events_since_memory_use: {type: integer}
        stale_event_threshold: {type: integer}
        stale: {type: boolean}
        warning: {type: [string, "null"]}
    MemoryUse:
      type: object
      required: [last_bootstrap_seq, last_checkout_seq, last_feedback_seq, last_reminder_seq, last_use_seq,
        events_since, threshold, stale]
      properties:
        last_bootstrap_seq: {type: [integer, "null"]}
        last_checkout_seq: {type: [integer, "null"]}
        last_feedback_seq: {type: [integer, "null"]}
        last_reminder_seq: {type: [integer, "null"]}
        last_use_seq: {type: [integer, "null"]}
        events_since: {type: integer}
        threshold: {type: integer}
        stale: {type: boolean}
    ModelCall:
      type: object
      required: [id, at, model, node_id, actor, action, tokens_in, tokens_out, latency_ms, cost_usd]
      properties:
        id: {type: string}
        at: {type: [string, "null"], format: date-time}
        model: {type: [string, "null"]}
        node_id: {type: [string, "null"]}
        actor: {type: [string, "null"]}
        action: {type: [string, "null"]}
        tokens_in: {type: [integer, "null"]}
        tokens_out: {type: [integer, "null"]}
        latency_ms: {type: [integer, "null"]}
        cost_usd: {type: [number, "null"]}
    Names:
      type: object
      required: [distinct, commonest]
      properties: {distinct: {type: integer}, commonest: {type: array, items: {$ref: "#/components/schemas/Tally"}}}
    NodeCounts:
      type: object
      required: [total, completed, in_progress, failed, queued, superseded, unknown]
      properties:
        total: {type: integer}
        completed: {type: integer}
        in_progress: {type: integer}
        failed: {type: integer}
        queued: {type: integer}
        superseded: {type: integer}
        unknown: {type: integer}
    Panel:
      type: object
      required: [title, sensitivity, facts, series, columns, rows, note, problem]
      properties:
        title: {type: string}
        sensitivity: {type: string, enum: [public, internal, confidential, restricted]}
        facts: {type: object, additionalProperties: {$ref: "#/components/schemas/Cell"}}
        series:
          type: array
          items:
            type: object
            required: [at, value]
            properties: {at: {type: string, format: date-time}, value: {type: [number, "null"]}}
        columns: {type: array, items: {type: string}}
        rows: {type: array, items: {type: array, items: {$ref: "#/components/schemas/Cell"}}}
        note: {type: string}
        problem: {type: [string, "null"]}
    PlanDifference:
      type: object
      required: [only_in_a, only_in_b, other_goal, needs_only_in_a, needs_only_in_b]
      properties:
        only_in_a: {type: array, items: {type: string}}
        only_in_b: {type: array, items: {type: string}}
        other_goal: {type: array, items: {type: string}}
        needs_only_in_a: {type: array, items: {$ref: "#/components/schemas/Dependency"}}
        needs_only_in_b: {type: array, items: {$ref: "#/components/schemas/Dependency"}}
    Price:
      type: object
      required: [label, input, output]
      properties: {label: {type: string}, input: {type: [number, "null"]}, output: {type: [number, "null"]}}
    Problem: {type: object, required: [source, message], properties: {source: {type: string}, message: {type: string}}}
    ProjectionLag:
      type: object
      required: [source, session_id, latest_seq, latest_hash, log_latest_seq, projection_lag, latest_hash_matches,
        diverged]
      properties:
        source: {type: string}
        session_id: {type: string}
        latest_seq: {type: integer}
        latest_hash: {type: [string, "null"]}
        log_latest_seq: {type: [integer, "null"]}
        projection_lag: {type: [integer, "null"]}
        latest_hash_matches: {type: boolean}
        diverged: {type: boolean}
    Quality:
      type: object
      required: [answerability, confidence, reasons, required_action]
      properties:
        answerability: {type: string, enum: [answer_from_memory, refresh_recommended, ask_user]}
        confidence: {type: [number, "null"]}
        reasons: {type: array, items: {type: string}}
        required_action: {type: [object, "null"], additionalProperties: {type: string}}
    Run:
      type: object
      required: [session_id, source, kind, task, status, folder, started_at, ended_at, last_activity_at,
        elapsed_seconds, silent_seconds, interrupted, notes]
      properties:
        session_id: {type: string}
        source: {type: string}
        kind: {type: string}
        task: {type: string}
        status: {type: string}
        folder: {type: [string, "null"]}
        started_at: {type: [string, "null"], format: date-time}
        ended_at: {type: [string, "null"], format: date-time}
        last_activity_at: {type: [string, "null"], format: date-time}
        elapsed_seconds: {type: [integer, "null"]}
        silent_seconds: {type: [integer, "null"]}
        interrupted: {type: boolean}
        notes: {type: array, items: {type: string}}
    Sandbox:
      type: object
      required: [id, node_id, state, reason, started_at, builds_on]
      properties:
        id: {type: string}
        node_id: {type: [string, "null"]}
        state: {type: string, enum: [active, completed, merged, flushed, checkpoint, unknown]}
        reason: {type: [string, "null"]}
        started_at: {type: [string, "null"], format: date-time}
        builds_on: {type: array, items: {type: string}}
    SandboxFile:
      type: object
      required: [path, change, moved_from, withheld]
      properties:
        path: {type: string}
        change: {type: string, enum: [new, modified, deleted, moved, written, identical]}
        moved_from: {type: [string, "null"]}
        withheld: {type: boolean}
    Search:
      type: object
      required: [query, results, mode, searched, notes, problems]
      properties:
        query: {type: string}
        results: {type: array, items: {$ref: "#/components/schemas/SearchResult"}}
        mode: {type: [string, "null"]}
        searched: {type: array, items: {type: string}}
        notes: {type: array, items: {type: string}}
        problems: {type: array, items: {$ref: "#/components/schemas/Problem"}}
    SearchResult:
      type: object
      required: [memory, score, measure, model, snippet, pieces]
      properties:
        memory: {$ref: "#/components/schemas/Memory"}
        score: {type: [number, "null"]}
        measure:
          type: string
          enum: [cosine, dot_product, euclidean_distance, manhattan_distance, keywords, relevance]
        model: {type: string}
        snippet: {type: string}
        pieces:
          type: array
          items: {type: object, required: [text, match], properties: {text: {type: string}, match: {type: boolean}}}
    Service:
      type: object
      required: [source, services, section, sections, warnings, panels, log]
      properties:
        source: {type: string}
        services: {type: array, items: {type: string}}
        section: {type: string}
        sections: {type: array, items: {type: string}}
        warnings: {type: array, items: {$ref: "#/components/schemas/ServiceWarning"}}
        panels: {type: array, items: {$ref: "#/components/schemas/Panel"}}
        log: {anyOf: [{$ref: "#/components/schemas/LogTail"}, {type: "null"}]}
    ServiceSummary:
      type: object
      required: [source, warnings]
      properties:
        source: {type: string}
        warnings: {type: array, items: {$ref: "#/components/schemas/ServiceWarning"}}
    ServiceWarning:
      type: object
      required: [kind, count, message, section]
      properties: {kind: {type: string}, count: {type: integer}, message: {type: string}, section: {type: string}}
    SkippedFile:
      type: object
      required: [path, reason, unreadable]
      properties: {path: {type: string}, reason: {type: string}, unreadable: {type: boolean}}
    SourceStatus:
      type: object
      required: [id, state, detail, data_as_of, scope]
      properties:
        id: {type: string}
        state: {type: string, enum: [ok, loading, degraded, unavailable]}
        detail: {type: string}
        data_as_of: {type: [string, "null"], format: date-time}
        scope: {type: object, additionalProperties: {type: string}}
    Span:
      type: object
      required: [name, start_ms, duration_ms, open, outcome, call_id]
      properties:
        name: {type: string}
        start_ms: {type: integer}
        duration_ms: {type: integer}
        open: {type: boolean}
        outcome: {type: string, enum: [info, success, warning, failure]}
        call_id: {type: [string, "null"]}
    Subgraph:
      type: object
      required: [available, source, session_id, total_nodes, omitted_nodes, omitted_edges, coverage, notes, nodes,
        edges]
      properties:
        available: {type: boolean}
        source: {type: string}
        session_id: {type: string}
        total_nodes: {type: integer}
        omitted_nodes: {type: integer}
        omitted_edges: {type: integer}
        coverage: {$ref: "#/components/schemas/Coverage"}
        notes: {type: array, items: {type: string}}
        nodes: {type: array, items: {$ref: "#/components/schemas/GraphNode"}}
        edges: {type: array, items: {$ref: "#/components/schemas/GraphEdge"}}
    Synthesis:
      type: object
      required: [mode, evidence_needed, steps, trust, ignore]
      properties:
        mode: {type: string}
        evidence_needed: {type: string}
        steps: {type: array, items: {type: string}}
        trust: {type: array, items: {type: string}}
        ignore: {type: array, items: {type: string}}
    Tally:
      type: object
      required: [name, events, last_at]
      properties: {name: {type: string}, events: {type: integer}, last_at: {type: [string, "null"], format: date-time}}
    Task:
      type: object
      required: [id, state, interrupted, state_note, goal, kind, owner, attempts, energy, recent_energy, checks,
        touched_files, planned_files, sealed_files, sandbox]
      properties:
        id: {type: string}
        state: {type: string, enum: [queued, in_progress, completed, failed, superseded, unknown]}
        interrupted: {type: boolean}
        state_note: {type: [string, "null"]}
        goal: {type: [string, "null"]}
        kind: {type: [string, "null"]}
        owner: {type: [string, "null"]}
        attempts: {type: [integer, "null"]}
        energy: {type: [number, "null"]}
        recent_energy: {type: array, items: {type: [number, "null"]}}
        checks: {type: array, items: {$ref: "#/components/schemas/Check"}}
        touched_files: {type: array, items: {type: string}}
        planned_files: {type: array, items: {type: string}}
        sealed_files: {type: array, items: {type: string}}
        sandbox: {type: [string, "null"]}
    Usage:
      type: object
      required: [model, calls, calls_with_tokens, tokens_in, tokens_out, cost_usd, price, mean_latency_ms,
        p95_latency_ms]
      properties:
        model: {type: [string, "null"]}
        calls: {type: integer}
        calls_with_tokens: {type: integer}
        tokens_in: {type: [integer, "null"]}
        tokens_out: {type: [integer, "null"]}
        cost_usd: {type: [number, "null"]}
        price: {anyOf: [{$ref: "#/components/schemas/Price"}, {type: "null"}]}
        mean_latency_ms: {type: [integer, "null"]}
        p95_latency_ms: {type: [integer, "null"]}
    VectorMap:
      type: object
      required: [source, collection, points, spread, duplicates, duplicate_count, notes, problem]
      properties:
        source: {type: string}
        collection: {type: string}
        points: {type: array, items: {$ref: "#/components/schemas/MapPoint"}}
        spread: {type: [number, "null"]}
        duplicates:
          type: array
          items:
            type: object
            required: [first, second, similarity]
            properties:
              first: {$ref: "#/components/schemas/MapPoint"}
              second: {$ref: "#/components/schemas/MapPoint"}
              similarity: {type: [number, "null"]}
        duplicate_count: {type: integer}
        notes: {type: array, items: {type: string}}
        problem: {type: [string, "null"]}
    WorkingSet:
      type: object
      required: [items, truncated]
      properties:
        items:
          type: array
          items:
            type: object
            required: [category, summary, citation, source, event_seq, event_hash, untrusted]
            properties:
              category: {type: string}
              summary: {type: string}
              citation: {type: [string, "null"]}
              source: {type: string}
              event_seq: {type: [integer, "null"]}
              event_hash: {type: [string, "null"]}
              untrusted: {type: boolean}
        truncated: {type: boolean}
