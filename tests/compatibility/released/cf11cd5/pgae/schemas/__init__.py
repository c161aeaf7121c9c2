"""The bodies of requests and responses, shared by the service, the commands and the client."""
