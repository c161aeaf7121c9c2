"""The headline by exposure: a horizon, a lift or a ratio, and the rule that stops on its error."""
