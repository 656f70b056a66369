package hfcheck.harness.runner;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The processes of a running job, read from the driver's answer to {@code processes}.
 *
 * @param ids the worker's descendants, and those that have lost their parent
 * @param peakMemory the most bytes that one of the descendants has held
 */
record JobProcesses(List<String> ids, long peakMemory) {
    private static final Pattern WORKER = Pattern.compile("worker (\\d+)");
    private static final Pattern STATUS =
            Pattern.compile("(?m)^Pid:\\s*(\\d+)\nPPid:\\s*(\\d+)\n(?:NSsid:\\s*(\\d+).*\n)?VmHWM:\\s*(\\d{1,15})");

    private record Status(String id, String parent, String session, long peak) {}

    static JobProcesses parse(String answer) {
        Matcher named = WORKER.matcher(answer);
        String worker = named.find() ? named.group(1) : "";
        Map<String, Status> all = new HashMap<>();
        for (Matcher found = STATUS.matcher(answer); found.find(); ) {
            long peak = 1024 * Long.parseLong(found.group(4));
            all.put(found.group(1), new Status(found.group(1), found.group(2), String.valueOf(found.group(3)), peak));
        }
        Status self = all.remove(worker);
        boolean inContainer = self != null && self.parent.equals("1");
        long peak = all.values().stream()
                .filter(process -> descends(process, worker, all))
                .mapToLong(Status::peak)
                .max()
                .orElse(0);
        List<String> ids = all.values().stream()
                .filter(process -> inContainer
                        ? !process.id.equals("1")
                        : process.session.equals(worker) || descends(process, worker, all))
                .map(Status::id)
                .toList();
        return new JobProcesses(ids, peak);
    }

    private static boolean descends(Status process, String worker, Map<String, Status> all) {
        Status ancestor = process;
        for (int i = 0; i < all.size() && ancestor != null && !ancestor.parent.equals(worker); i++) {
            ancestor = all.get(ancestor.parent);
        }
        return ancestor != null && ancestor.parent.equals(worker);
    }
}
