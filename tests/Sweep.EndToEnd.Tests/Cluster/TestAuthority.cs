using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace Sweep.EndToEnd.Tests.Cluster;

/// <summary>A certificate authority that no system trusts.</summary>
internal sealed class TestAuthority : IDisposable
{
    private readonly RSA ownKey = RSA.Create(2048), serverKey = RSA.Create(2048);
    private readonly X509Certificate2 root;

    public TestAuthority()
    {
        var request = Request("CN=Test authority", ownKey);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        root = request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
    }

    public string Pem => root.ExportCertificatePem();

    /// <summary>The key of the certificates that it issues.</summary>
    public string KeyPem => serverKey.ExportRSAPrivateKeyPem();

    /// <summary>A server's certificate, for 127.0.0.1 or for another name.</summary>
    public X509Certificate2 Issue(bool rightName)
    {
        var names = new SubjectAlternativeNameBuilder();
        names.AddDnsName("elsewhere.test");
        if (rightName)
        {
            names.AddIpAddress(IPAddress.Loopback);
        }

        var request = Request("CN=Test broker", serverKey);
        request.CertificateExtensions.Add(names.Build());
        using var issued = request.Create(root, root.NotBefore, root.NotAfter, [1]);
        return issued.CopyWithPrivateKey(serverKey);
    }

    public void Dispose()
    {
        root.Dispose();
        ownKey.Dispose();
        serverKey.Dispose();
    }

    private static CertificateRequest Request(string name, RSA key) => new(name, key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
}
