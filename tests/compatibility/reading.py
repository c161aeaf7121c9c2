"""All that a client of any release can read of some experiments."""


def read(client, keys):
    listed = {status.key: status for status in client.experiments()}
    return {
        key: {
            "listed": listed[key],
            "status": (status := client.status(key)),
            "settings": client.experiment(key),
            "units": client.units(key),
            "termination": client.termination(key),
            "periods": client.periods(key),
            "result": client.result(key) if status.state == "stopped" else None,
            "next": client.next_assignments(key) if status.state == "running" else None,
            "panel": client.panel(key),
            "events": list(client.events(key)),
            "assignments": [client.assignments(key, p + 1) for p in range(status.decided_periods)],
        }
        for key in keys
    }
