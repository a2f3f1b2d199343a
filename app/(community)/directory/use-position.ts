import { useQuery, type UseQueryResult } from "@tanstack/react-query";
import type { Position } from "@/components/community/map/position";

const DENIED =
  "This site is not allowed to see your location. Allow it in your browser’s settings, or search by street.";
const UNAVAILABLE = "Your device could not tell where you are. Try again, or search by street.";

/** Where the visitor is. The browser is asked only when `wanted`, and the API is never told. */
export function usePosition(wanted: boolean): UseQueryResult<Position> {
  return useQuery({ queryKey: ["position"], queryFn: locate, enabled: wanted, refetchOnWindowFocus: false });
}

function locate(): Promise<Position> {
  return new Promise((resolve, reject) => {
    if (!navigator.geolocation) throw new Error(UNAVAILABLE);
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => resolve({ lat: coords.latitude, lng: coords.longitude }),
      (error) => reject(new Error(error.code === error.PERMISSION_DENIED ? DENIED : UNAVAILABLE)),
      { timeout: 15_000, maximumAge: 60_000 },
    );
  });
}
