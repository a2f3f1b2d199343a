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
        address: http://127.0.0.1:8080/auth/check?role=organizer
        authRequestHeaders: [Access-Token, Cookie, Origin, User-Agent]
        # Strips the caller's headers that match, then copies sfluv's X-User-Did and X-User-Roles.
        authResponseHeadersRegex: "(?i)^x.user.|token|auth|jwt|bearer|cookie|(admin|api).?key|websocket.protocol"
  services:
    guarded:
      loadBalancer:
        servers:
          - url: http://127.0.0.1:9000
