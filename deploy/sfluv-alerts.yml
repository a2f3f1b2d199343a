groups:
  - name: sfluv
    rules:
      - alert: SfluvDown
        expr: up{job="sfluv"} == 0
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} does not answer on its metrics port."

      - alert: SfluvDatabaseUnavailable
        expr: rate(sfluv_refusals_total{code="database_unavailable"}[3m]) > 0
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} can't use its database. Run sfluv doctor."

      - alert: SfluvDatabaseFull
        expr: rate(sfluv_refusals_total{code="database_full"}[3m]) > 0
        labels: { severity: critical }
        annotations:
          summary: "The disk of {{ $labels.instance }}'s database is full, so nobody can sign in or be signed out."

      - alert: SfluvShedding
        expr: rate(sfluv_queue_shed_total[3m]) > 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} is turning requests away from its {{ $labels.queue }} queue."

      - alert: SfluvKeysUnavailable
        expr: rate(sfluv_refusals_total{code="keys_unavailable"}[3m]) > 0
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} can't fetch Privy's keys, so nobody can sign in. Set PRIVY_VKEY."

      - alert: SfluvServerErrors
        expr: >
          sum by (job, instance) (rate(sfluv_requests_total{status="500"}[5m]))
          / sum by (job, instance) (rate(sfluv_requests_total[5m])) > 0.01
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} answers over 1% of requests with 500. Its log has the errors."

      - alert: SfluvDatabasePoolFull
        expr: sfluv_db_pool_connections{state="waiting"} > 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} has queries waiting for a connection. Look for slow queries or locks."

      - alert: SfluvWrongAdminKeys
        expr: sum by (job) (increase(sfluv_refusals_total{code="admin_key_invalid"}[15m])) > 20
        labels: { severity: warning }
        annotations:
          summary: "Someone is guessing admin keys, or a script has an old one. The log has the addresses."
