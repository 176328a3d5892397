# From the repository's root: docker build -f deploy/Dockerfile -t sweep .
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN dotnet publish src/Sweep.Cli --configuration Release --output /opt/sweep -p:RunAnalyzers=false

FROM mcr.microsoft.com/dotnet/aspnet:10.0
# curl is for the health check. A new volume takes its owner from /results.
RUN apt-get update && apt-get install -y --no-install-recommends curl && rm -rf /var/lib/apt/lists/* \
    && install -d -o 1654 -g 1654 /results \
    && ln -s /opt/sweep/Sweep.Cli /usr/local/bin/sweep
COPY --from=build /opt/sweep /opt/sweep
# The base image's user `app`, by number so that Kubernetes can see that it is not root.
USER 1654:1654
WORKDIR /results
EXPOSE 8080
ENTRYPOINT ["sweep"]
