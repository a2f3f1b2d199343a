http:
  routers:
    guarded:
      entryPoints: [web] # on port 8000
      rule: PathPrefix(`/`)
      middlewares: [sfluv-check]
      service: guarded
  middlewares:
    sfluv-check:
      forwardAuth:
        # For a scope: address: http://127.0.0.1:8080/auth/check?scope=app:reports&keys=true
        address: http://127.0.0.1:8080/auth/check?role=organizer
        authRequestHeaders: [Access-Token, X-Admin-Key, Cookie, Origin, User-Agent]
        # Strips the caller's headers that match, then copies sfluv's X-User-Did, X-User-Roles and X-Key-Id.
        authResponseHeadersRegex: "(?i)^x.user.|^x.key.|token|auth|jwt|bearer|cookie|(admin|api).?key|websocket.protocol"
  services:
    guarded:
      loadBalancer:
        servers:
          - url: http://127.0.0.1:9000
