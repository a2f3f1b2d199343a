-- For wrk: sends the tokens in a file in turn, and prints one line of JSON.
local tokens, position = {}, 0

function init(args)
  for line in io.lines(args[1]) do tokens[#tokens + 1] = line end
  once = args[2] == "once"
  header = args[3]
end

function request()
  position = position + 1
  -- With no token left, the request is refused, and the benchmark fails rather than repeat one.
  local token = once and (tokens[position] or "none-left") or tokens[position % #tokens + 1]
  return wrk.format("GET", nil, { [header] = token })
end

function done(summary, latency)
  local e = summary.errors
  print(string.format('{"requests":%d,"seconds":%f,"failed":%d,"p50":%f,"p99":%f}',
    summary.requests, summary.duration / 1e6, e.connect + e.read + e.write + e.status + e.timeout,
    latency:percentile(50) / 1000, latency:percentile(99) / 1000))
end
