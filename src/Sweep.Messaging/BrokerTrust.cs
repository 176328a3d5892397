using System.Net.Security;
using System.Security.Cryptography.X509Certificates;

namespace Sweep.Messaging;

/// <summary>Checks a broker's TLS certificate. There is no way to turn the check off.</summary>
internal static class BrokerTrust
{
    /// <summary>A check against a private authority; null, for the system's own check, if there is none.</summary>
    public static RemoteCertificateValidationCallback? For(X509Certificate2Collection? authorities) => authorities is null ? null
        : (_, certificate, offered, errors) =>
        {
            // The name must match whoever signed it; only the chain is judged anew.
            if (certificate is not X509Certificate2 leaf || (errors & ~SslPolicyErrors.RemoteCertificateChainErrors) != 0)
            {
                return false;
            }

            using var chain = new X509Chain();
            chain.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
            chain.ChainPolicy.CustomTrustStore.AddRange(authorities);
            chain.ChainPolicy.ExtraStore.AddRange(offered?.ChainPolicy.ExtraStore ?? []);
            chain.ChainPolicy.ApplicationPolicy.Add(new("1.3.6.1.5.5.7.3.1")); // Server authentication.
            chain.ChainPolicy.RevocationMode = X509RevocationMode.NoCheck;
            return chain.Build(leaf);
        };
}
